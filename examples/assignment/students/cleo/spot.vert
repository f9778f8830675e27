#version 330 core
// One mistake: normals go through the model matrix. The fragment shader is the solution's.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

uniform mat4 model;
uniform mat4 view;
uniform mat4 projection;
uniform mat3 normalMatrix; // the inverse transpose of the model matrix

out vec3 worldPosition;
out vec3 worldNormal;

void main() {
    worldPosition = vec3(model * vec4(position, 1.0));
    worldNormal = mat3(model) * normal;
    gl_Position = projection * view * vec4(worldPosition, 1.0);
}
