#version 330 core
// Right, and written another way than the solution.
struct Spotlight {
    vec3 position;
    vec3 direction; // of unit length, away from the lamp
    vec3 color;
    float innerAngle; // in degrees: the light is full within it
    float outerAngle; // and gone beyond this
    vec3 attenuation; // constant, linear and quadratic
};

struct Material {
    vec3 diffuse;
    vec3 specular;
    float shininess;
};

uniform Spotlight spot;
uniform Material material;
uniform vec3 sceneAmbient;
uniform vec3 cameraPosition;

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 fragmentColor;

float beam(vec3 ray) {
    float edge = cos(radians(spot.outerAngle));
    float t = (dot(ray, spot.direction) - edge) / (cos(radians(spot.innerAngle)) - edge);
    t = clamp(t, 0.0, 1.0);
    return t * t * (3.0 - 2.0 * t);
}

void main() {
    fragmentColor = vec4(material.diffuse * sceneAmbient, 1.0);
    vec3 ray = normalize(worldPosition - spot.position);
    vec3 n = normalize(worldNormal);
    if (dot(n, ray) >= 0.0)
        return;

    float d = distance(worldPosition, spot.position);
    vec3 k = spot.attenuation;
    vec3 arriving = spot.color * beam(ray) / (k.x + d * (k.y + d * k.z));
    vec3 h = normalize(normalize(cameraPosition - worldPosition) - ray);
    fragmentColor.rgb -= arriving * material.diffuse * dot(n, ray);
    fragmentColor.rgb += arriving * material.specular * pow(max(dot(n, h), 0.0), material.shininess);
}
