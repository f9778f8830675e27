#version 120
// OpenGL's lighting equation, once for every pixel. It reads the same
// glLight and glMaterial state that fixed function does.
// Every vector is in eye space.
//
// A shader cannot see glEnable or glLightModel's switches, so they
// arrive as #defines, such as "#define LIGHT0 POSITIONAL, CONE".

const bool POSITIONAL = true, DIRECTIONAL = false;
const bool CONE = true, NO_CONE = false;
const float TINY = 1e-20; // pow(0, 0) is undefined; it must be 1

varying vec3 eyePosition;
varying vec3 eyeNormal;
uniform sampler2D surfaceTexture;

vec3 n; // the normal
vec3 v; // toward the viewer

// What all the lights bring to this point, before the material.
vec3 ambient = vec3(0.0);
vec3 diffuse = vec3(0.0);
vec3 specular = vec3(0.0);

void addLight(gl_LightSourceParameters light,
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

    vec3 arriving = attenuation * spot * beyond;
    ambient += arriving * light.ambient.rgb;
    diffuse += arriving * max(nDotL, 0.0) * light.diffuse.rgb;
    specular += arriving * highlight * light.specular.rgb;
}

// beyond.glsl defines this for soft edges, cookies and shadows.
#ifndef BEYOND
#define BEYOND(i, edge, cookie, shadow) vec3(1.0)
#endif

void main() {
    n = normalize(eyeNormal); // interpolation has shortened it
#ifdef TWO_SIDE
    if (gl_FrontFacing == false) // Intel's Mac driver miscompiles "!"
        n = -n;
#endif
#ifdef LOCAL_VIEWER
    v = normalize(-eyePosition);
#else
    v = vec3(0.0, 0.0, 1.0);
#endif

    // Not a loop: old hardware needs constant indices.
#ifdef LIGHT0
    addLight(gl_LightSource[0], LIGHT0, BEYOND(0, EDGE0, COOKIE0, SHADOW0));
#endif
#ifdef LIGHT1
    addLight(gl_LightSource[1], LIGHT1, BEYOND(1, EDGE1, COOKIE1, SHADOW1));
#endif
#ifdef LIGHT2
    addLight(gl_LightSource[2], LIGHT2, BEYOND(2, EDGE2, COOKIE2, SHADOW2));
#endif
#ifdef LIGHT3
    addLight(gl_LightSource[3], LIGHT3, BEYOND(3, EDGE3, COOKIE3, SHADOW3));
#endif
#ifdef LIGHT4
    addLight(gl_LightSource[4], LIGHT4, BEYOND(4, EDGE4, COOKIE4, SHADOW4));
#endif
#ifdef LIGHT5
    addLight(gl_LightSource[5], LIGHT5, BEYOND(5, EDGE5, COOKIE5, SHADOW5));
#endif
#ifdef LIGHT6
    addLight(gl_LightSource[6], LIGHT6, BEYOND(6, EDGE6, COOKIE6, SHADOW6));
#endif
#ifdef LIGHT7
    addLight(gl_LightSource[7], LIGHT7, BEYOND(7, EDGE7, COOKIE7, SHADOW7));
#endif

    ambient += gl_LightModel.ambient.rgb;
#ifdef VERTEX_COLORS
    vec3 color = (ambient + diffuse) * gl_Color.rgb;
#else
    vec3 color = ambient * gl_FrontMaterial.ambient.rgb
                 + diffuse * gl_FrontMaterial.diffuse.rgb;
#endif
    color += gl_FrontMaterial.emission.rgb;
    specular *= gl_FrontMaterial.specular.rgb;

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
    gl_FragColor = vec4(color, 1.0); // the framebuffer clamps it
}
