#version 330 core
// A spotlight with a soft rim and Blinn's highlight. Every vector is in world space.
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

void main() {
    vec3 toLight = spot.position - worldPosition;
    float d = length(toLight);
    vec3 l = normalize(toLight);
    vec3 n = normalize(worldNormal);
    vec3 v = normalize(cameraPosition - worldPosition);
    vec3 h = normalize(l + v);

    float cosOuter = cos(radians(spot.outerAngle));
    float cosInner = cos(radians(spot.innerAngle));
    float cone = smoothstep(cosOuter, cosInner, dot(-l, spot.direction));
    float fade = 1.0 / dot(spot.attenuation, vec3(1.0, d, d * d));

    float nDotL = max(dot(n, l), 0.0);
    float highlight = nDotL > 0.0 ? pow(max(dot(n, h), 0.0), material.shininess) : 0.0;
    vec3 reflected = nDotL * material.diffuse + highlight * material.specular;

    vec3 ambient = sceneAmbient * material.diffuse;
    fragmentColor = vec4(ambient + cone * fade * spot.color * reflected, 1.0);
}
