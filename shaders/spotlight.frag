#version 120
// OpenGL's lighting equation, once for every pixel. It reads
// the glLight and glMaterial state that fixed function does.
// Every vector is in eye space.
//
// A shader cannot see glEnable or glLightModel's switches, so
// spotlab puts #defines for them in front of this file.
#ifndef SPOTLAB // without those, there is one spotlight
#define LIGHT0 POSITIONAL, CONE, PLAIN
#endif

const bool POSITIONAL = true, DIRECTIONAL = false;
const bool CONE = true, NO_CONE = false;
const vec3 PLAIN = vec3(1.0); // see beyond.glsl
const float TINY = 1e-20; // since pow(0, 0) is undefined

varying vec3 eyePosition;
varying vec3 eyeNormal;
#ifdef VERTEX_COLORS
varying vec4 vertexColor;
#endif
uniform sampler2D surfaceTexture;

vec3 n = vec3(0.0);           // the normal
vec3 v = vec3(0.0, 0.0, 1.0); // toward the viewer

// The sums over all the lights.
vec3 color = vec3(0.0);
vec3 specular = vec3(0.0);

// "product" is the light's colours times the material's.
void addLight(gl_LightSourceParameters light,
              gl_LightProducts product,
              bool positional, bool cone, vec3 beyond) {
    vec3 toLight = light.position.xyz;
    if (positional)
        toLight -= eyePosition;
    float d = length(toLight);
    vec3 l = toLight / d;

    float attenuation = 1.0;
    if (positional)
        attenuation /= light.constantAttenuation
                       + d * (light.linearAttenuation
                              + d * light.quadraticAttenuation);

    float spot = 1.0;
    if (cone) {
        float cosAngle = -dot(l, normalize(light.spotDirection));
        spot = step(light.spotCosCutoff, cosAngle)
               * pow(max(cosAngle, TINY), light.spotExponent);
    }

    float nDotL = dot(n, l);
#ifdef PHONG
    float nDotH = dot(reflect(-l, n), v);
#else
    float nDotH = dot(n, normalize(l + v));
#endif
    float highlight = float(min(nDotL, nDotH) > 0.0)
        * pow(max(nDotH, TINY), gl_FrontMaterial.shininess);

#ifdef VERTEX_COLORS // they replace the material's
    product.ambient = light.ambient * vertexColor;
    product.diffuse = light.diffuse * vertexColor;
#endif
    vec3 arriving = attenuation * spot * beyond;
    color += arriving * product.ambient.rgb;
    color += arriving * max(nDotL, 0.0) * product.diffuse.rgb;
    specular += arriving * highlight * product.specular.rgb;
}

void main() {
    n = normalize(eyeNormal); // interpolation has shortened it
#ifdef TWO_SIDE
    if (gl_FrontFacing == false) // Intel Macs miscompile "!"
        n = -n;
#endif
#ifdef LOCAL_VIEWER
    v = normalize(-eyePosition);
#endif

    // Not a loop: old hardware needs constant indices.
#ifdef LIGHT0
    addLight(gl_LightSource[0], gl_FrontLightProduct[0], LIGHT0);
#endif
#ifdef LIGHT1
    addLight(gl_LightSource[1], gl_FrontLightProduct[1], LIGHT1);
#endif
#ifdef LIGHT2
    addLight(gl_LightSource[2], gl_FrontLightProduct[2], LIGHT2);
#endif
#ifdef LIGHT3
    addLight(gl_LightSource[3], gl_FrontLightProduct[3], LIGHT3);
#endif
#ifdef LIGHT4
    addLight(gl_LightSource[4], gl_FrontLightProduct[4], LIGHT4);
#endif
#ifdef LIGHT5
    addLight(gl_LightSource[5], gl_FrontLightProduct[5], LIGHT5);
#endif
#ifdef LIGHT6
    addLight(gl_LightSource[6], gl_FrontLightProduct[6], LIGHT6);
#endif
#ifdef LIGHT7
    addLight(gl_LightSource[7], gl_FrontLightProduct[7], LIGHT7);
#endif

    // Emission, and the ambient light that comes from no lamp.
#ifdef VERTEX_COLORS
    color += (gl_FrontMaterial.emission
              + vertexColor * gl_LightModel.ambient).rgb;
#else
    color += gl_FrontLightModelProduct.sceneColor.rgb;
#endif

#ifndef SEPARATE_SPECULAR
    color += specular;
#endif
#ifdef TEXTURE
    color = min(color, 1.0)
            * texture2D(surfaceTexture, gl_TexCoord[0].st).rgb;
#endif
#ifdef SEPARATE_SPECULAR
    color += specular;
#endif
    gl_FragColor = vec4(color, 1.0); // then clamped to [0, 1]
}
