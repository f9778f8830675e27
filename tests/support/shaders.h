#pragma once

#include <string>

namespace spotlab::test {

/// A right answer to the exercise, with each part on a line of its own for a test to spoil.
inline const std::string rightShader = R"(#version 120
varying vec3 eyePosition;
varying vec3 eyeNormal;
#define L gl_LightSource[0]
#define M gl_FrontMaterial
void main() {
    vec3 n = normalize(eyeNormal);
    vec3 toLight = L.position.xyz - eyePosition;
    float d = length(toLight);
    vec3 l = normalize(toLight);
    vec3 v = normalize(-eyePosition);
    float c = dot(-l, normalize(L.spotDirection));
    float spot = c >= L.spotCosCutoff ? pow(c, L.spotExponent) : 0.0;
    float att = 1.0 / (L.constantAttenuation + L.linearAttenuation * d + L.quadraticAttenuation * d * d);
    float shine = dot(n, normalize(l + v));
    float f = dot(n, l) > 0.0 ? 1.0 : 0.0;
    vec4 ambient = M.ambient * L.ambient;
    vec4 diffuse = max(dot(n, l), 0.0) * M.diffuse * L.diffuse;
    vec4 specular = f * pow(max(shine, 0.0), M.shininess) * M.specular * L.specular;
    gl_FragColor = M.emission + M.ambient * gl_LightModel.ambient + att * spot * (ambient + diffuse + specular);
}
)";

} // namespace spotlab::test
