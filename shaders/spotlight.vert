#version 120
// The per-pixel view lights nothing here. It hands each vertex's position and normal on, and the
// rasteriser interpolates them where fixed function would have interpolated a colour.

varying vec3 eyePosition;
varying vec3 eyeNormal;
#ifdef VERTEX_COLORS
varying vec4 vertexColor; // not gl_FrontColor, which flat shading would not interpolate
#endif

void main() {
    eyePosition = vec3(gl_ModelViewMatrix * gl_Vertex);
    eyeNormal = normalize(gl_NormalMatrix * gl_Normal);
#ifdef TEXTURE
    gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
#endif
#ifdef VERTEX_COLORS
    vertexColor = gl_Color;
#endif
    gl_Position = ftransform(); // exactly where fixed function puts it
}
