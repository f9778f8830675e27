#version 120
// What glLight cannot do: a soft edge, a cookie and a shadow.
// Each is a factor on one light. Every vector is in eye space.
//
// A copy of this file goes in front of spotlight.frag for each
// light that uses any of them, with its number in place of N.

#ifdef SOFT_EDGE_N
// x: cos(inner_cutoff)
// y: 1 / (cos(inner_cutoff) - cos(cutoff))
// z: edge_floor
uniform vec3 edge_N;
#endif
#ifdef COOKIE_N
uniform sampler2D cookie_N;
uniform mat4 cookieFromEye_N;
#endif
#ifdef SHADOW_N
uniform sampler2DShadow shadowMap_N;
uniform mat4 shadowFromEye_N;
uniform float texelSlope_N; // a texel's width at depth 1
#endif

vec3 beyond_N(vec3 position, vec3 n) {
    vec4 lamp = gl_LightSource[N].position;
    vec3 axis = normalize(gl_LightSource[N].spotDirection);
    vec3 toLight = lamp.xyz - lamp.w * position;
    vec3 factor = vec3(1.0);

#ifdef SOFT_EDGE_N
    // t is 1 in the inner cone, and falls to 0 at the rim.
    float cosAngle = -dot(normalize(toLight), axis);
    float t = (edge_N.x - cosAngle) * edge_N.y;
    t = 1.0 - clamp(t, 0.0, 1.0);
#ifdef SMOOTHSTEP_N
    t = t * t * (3.0 - 2.0 * t);
#endif
    factor *= mix(edge_N.z, 1.0, t);
#endif

#ifdef COOKIE_N
    // Where the lamp sees this point, as if it were a camera.
    // Behind the lamp w < 0, but the cone is dark there anyway.
    vec4 inCookie = cookieFromEye_N * vec4(position, 1.0);
    vec2 uv = inCookie.xy / max(inCookie.w, 1e-20);
    factor *= texture2D(cookie_N, uv).rgb;
#endif

#ifdef SHADOW_N
    // The point moves off its surface by a normal offset and a
    // bias, so that the surface does not shadow itself.
    float texel = texelSlope_N * -dot(toLight, axis);
    vec3 outward = dot(n, toLight) < 0.0 ? -n : n;
    vec3 moved = position + outward * NORMAL_OFFSET * texel
               + toLight * SHADOW_BIAS;
    vec4 inMap = shadowFromEye_N * vec4(moved, 1.0);
    vec3 at = inMap.xyz / max(inMap.w, 1e-20);

    // Percentage-closer filtering: the mean of four depth tests.
    vec3 dx = vec3(0.5 / SHADOW_MAP_SIDE, 0.0, 0.0);
    vec3 dy = dx.yxz;
    factor *= 0.25 * (shadow2D(shadowMap_N, at - dx - dy).r
                    + shadow2D(shadowMap_N, at + dx - dy).r
                    + shadow2D(shadowMap_N, at - dx + dy).r
                    + shadow2D(shadowMap_N, at + dx + dy).r);
#endif
    return factor;
}
