#version 120
// What glLight cannot do: soft edges, cookies and shadows. Each gives a
// factor that multiplies one light. This file goes in front of
// spotlight.frag only while some light uses one of them.
//
// For light 0, EDGE0 is HARD, LINEAR or SMOOTHSTEP, and COOKIE0 and SHADOW0
// are each NONE or a place in the arrays below.

#define HARD 0
#define LINEAR 1
#define SMOOTHSTEP 2
#define NONE -1

// x: cos(inner_cutoff), y: 1 / (cos(inner_cutoff) - cos(cutoff)), z: floor
uniform vec3 edges[8];

float softEdge(gl_LightSourceParameters light, vec3 position, int kind,
               vec3 edge) {
    if (kind == HARD)
        return 1.0;
    vec3 l = normalize(light.position.xyz - light.position.w * position);
    float cosAngle = -dot(l, normalize(light.spotDirection));
    float t = 1.0 - clamp((edge.x - cosAngle) * edge.y, 0.0, 1.0);
    float ramp = kind == SMOOTHSTEP ? t * t * (3.0 - 2.0 * t) : t;
    return mix(edge.z, 1.0, ramp);
}

// Behind a lamp the projection would flip the picture, but there the cone
// has already put the light out. This only keeps the division finite.
vec3 projected(mat4 mapFromEye, vec3 position) {
    vec4 point = mapFromEye * vec4(position, 1.0);
    return point.xyz / max(point.w, 1e-20);
}

#define PLACE(slot) (slot == NONE ? 0 : slot)

#if COOKIES > 0
uniform sampler2D cookies[COOKIES];
uniform mat4 cookieFromEye[COOKIES];
#define COOKIE(slot) (slot == NONE ? vec3(1.0) : texture2D(cookies[PLACE(slot)], projected(cookieFromEye[PLACE(slot)], eyePosition).xy).rgb)
#else
#define COOKIE(slot) vec3(1.0)
#endif

#if SHADOWS > 0
uniform sampler2DShadow shadows[SHADOWS];
uniform mat4 shadowFromEye[SHADOWS];
uniform float texelSlopes[SHADOWS]; // the width of a texel at depth 1

float visibility(gl_LightSourceParameters light, vec3 position, vec3 n,
                 sampler2DShadow map, mat4 mapFromEye, float texelSlope) {
    // Lifted off the surface by the reach of the filter, a point cannot
    // shadow itself at any slant, and stays close enough for contact.
    vec3 toLight = light.position.xyz - position;
    float texel = texelSlope * -dot(toLight, normalize(light.spotDirection));
    vec3 lifted = position + (dot(n, toLight) < 0.0 ? -n : n) * 2.2 * texel
                  + toLight * 0.001;

    // Each tap compares four texels and blends the answers.
    vec3 at = projected(mapFromEye, lifted);
    float reach = 0.5 / float(SHADOW_MAP_SIDE);
    return 0.25 * (shadow2D(map, at + vec3(-reach, -reach, 0.0)).r
                   + shadow2D(map, at + vec3(reach, -reach, 0.0)).r
                   + shadow2D(map, at + vec3(-reach, reach, 0.0)).r
                   + shadow2D(map, at + vec3(reach, reach, 0.0)).r);
}
#define SHADOW(i, slot) (slot == NONE ? 1.0 : visibility(gl_LightSource[i], eyePosition, n, shadows[PLACE(slot)], shadowFromEye[PLACE(slot)], texelSlopes[PLACE(slot)]))
#else
#define SHADOW(i, slot) 1.0
#endif

#define BEYOND(i, edge, cookie, shadow) softEdge(gl_LightSource[i], eyePosition, edge, edges[i]) * COOKIE(cookie) * SHADOW(i, shadow)
