#version 120
// Your spotlight, evaluated at every pixel. Save this file and the window redraws.
// `spotlab check` grades it against OpenGL's equation for one positional spotlight on GL_LIGHT0:
//
//   colour = emission + Ma*sceneAmbient
//            + attenuation * spot * (Ma*La + max(n.l, 0)*Md*Ld + f * max(n.h, 0)^shininess * Ms*Ls)
//
// M is gl_FrontMaterial and L is gl_LightSource[0]; a, d and s are their .ambient, .diffuse and .specular.
// Everything is in eye space: the eye is at the origin, looking along -z.

varying vec3 eyePosition; // this point of the surface
varying vec3 eyeNormal;   // interpolated, so no longer of unit length

void main() {
    vec3 toLight = gl_LightSource[0].position.xyz - eyePosition;
    vec3 n = normalize(eyeNormal);
    vec3 l = normalize(toLight);
    vec4 diffuse = max(dot(n, l), 0.0) * gl_FrontMaterial.diffuse * gl_LightSource[0].diffuse;

    // 1. The cone. Take the cosine of the angle between -l and .spotDirection, which may have any length.
    //    Below .spotCosCutoff, spot is 0. Otherwise it is that cosine to the power .spotExponent.
    float spot = 1.0;

    // 2. Distance. With d the distance to the lamp, attenuation is
    //    1 / (.constantAttenuation + .linearAttenuation * d + .quadraticAttenuation * d * d).
    float attenuation = 1.0;

    // 3. The highlight. h is the unit vector half way between l and the direction to the eye, and
    //    f is 1 where the surface faces the lamp and 0 where it does not.
    vec4 specular = vec4(0.0);

    // 4. The lamp's own ambient light, which is confined to the cone like the rest of it.
    vec4 ambient = vec4(0.0);

    vec4 unlit = gl_FrontMaterial.emission + gl_FrontMaterial.ambient * gl_LightModel.ambient;
    gl_FragColor = unlit + attenuation * spot * (ambient + diffuse + specular);
}
