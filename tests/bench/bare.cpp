// The yardstick: the least GLUT program that draws the benchmark's floor, with a shader written for just
// that scene. `bare LIGHTS DETAIL vertex|pixel` prints its median frame in milliseconds; with a fourth
// argument it keeps showing the picture.
#include <GL/glew.h>

#include <GL/freeglut.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

namespace {

int lightCount = 1;
GLsizei indexCount = 0;

void useShader() {
    const std::string head = "#version 120\nvarying vec3 p, normal;\n";
    const std::string vertex = head + "void main() { p = vec3(gl_ModelViewMatrix * gl_Vertex);"
                                      "normal = gl_NormalMatrix * gl_Normal; gl_Position = ftransform(); }";
    std::string fragment = head + R"(
        vec3 spot(gl_LightSourceParameters light, gl_LightProducts product, vec3 n) {
            vec3 l = light.position.xyz - p;
            float d = length(l);
            l /= d;
            float c = dot(-l, normalize(light.spotDirection));
            float strength = step(light.spotCosCutoff, c) * pow(max(c, 1e-6), light.spotExponent) /
                (light.constantAttenuation + d * (light.linearAttenuation + d * light.quadraticAttenuation));
            float lambert = max(dot(n, l), 0.0);
            float shine = sign(lambert) * pow(max(dot(n, normalize(l + vec3(0, 0, 1))), 1e-6), gl_FrontMaterial.shininess);
            return strength * (product.ambient + lambert * product.diffuse + shine * product.specular).rgb;
        }
        void main() { vec3 n = normalize(normal), color = gl_FrontLightModelProduct.sceneColor.rgb;)";
    for (int i = 0; i < lightCount; ++i)
        fragment += "color += spot(gl_LightSource[" + std::to_string(i) + "], gl_FrontLightProduct[" +
                    std::to_string(i) + "], n);";
    fragment += "gl_FragColor = vec4(color, 1); }";
    const GLuint program = glCreateProgram();
    for (const auto& [stage, text] :
         {std::pair{GL_VERTEX_SHADER, vertex.c_str()}, {GL_FRAGMENT_SHADER, fragment.c_str()}}) {
        const GLuint shader = glCreateShader(GLenum(stage));
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
}

void uploadFloor(GLuint detail) {
    std::vector<GLfloat> vertices;
    std::vector<GLuint> indices;
    for (GLuint row = 0; row <= detail; ++row) {
        for (GLuint column = 0; column <= detail; ++column) {
            vertices.insert(vertices.end(), {18 * (float(column) / float(detail) - 0.5F), 0,
                                             10.2F * (float(row) / float(detail) - 0.5F), 0, 1, 0});
            const GLuint i = row * (detail + 1) + column;
            if (row < detail && column < detail)
                indices.insert(indices.end(), {i, i + detail + 1, i + detail + 2, i, i + detail + 2, i + 1});
        }
    }
    std::array<GLuint, 2> buffers{};
    glGenBuffers(2, buffers.data());
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(4 * vertices.size()), vertices.data(), GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(4 * indices.size()), indices.data(), GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, 24, nullptr);
    glNormalPointer(GL_FLOAT, 24, reinterpret_cast<const void*>(12)); // NOLINT(performance-no-int-to-ptr)
    indexCount = GLsizei(indices.size());
}

void setUpScene() {
    using Four = std::array<GLfloat, 4>;
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-16.0 / 9, 16.0 / 9, -1, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -5);
    glRotatef(90, 1, 0, 0);
    glMaterialfv(GL_FRONT, GL_SPECULAR, Four{0.5F, 0.5F, 0.5F, 1}.data());
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    for (int i = 0; i < lightCount; ++i) {
        const auto light = GLenum(GL_LIGHT0 + i);
        glEnable(light);
        glLightfv(light, GL_POSITION, Four{float(i), 4, 0, 1}.data());
        glLightfv(light, GL_SPOT_DIRECTION, Four{0, -1, 0, 0}.data());
        glLightfv(light, GL_DIFFUSE, Four{1, 1, 1, 1}.data());
        glLightfv(light, GL_SPECULAR, Four{1, 1, 1, 1}.data());
        glLightf(light, GL_SPOT_CUTOFF, 40);
        glLightf(light, GL_SPOT_EXPONENT, 4);
        glLightf(light, GL_LINEAR_ATTENUATION, 0.1F);
    }
}

void draw() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, nullptr);
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<std::string> words(argv, argv + argc);
    if (words.size() < 4)
        return 2;
    lightCount = std::stoi(words[1]);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(1280, 720);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("bare");
    glewInit();
    uploadFloor(GLuint(std::stoi(words[2])));
    setUpScene();
    if (words[3] == "pixel")
        useShader();
    glutDisplayFunc([] {
        draw();
        glutSwapBuffers();
    });
    if (words.size() > 4)
        glutMainLoop();

    std::array<double, 31> times{};
    for (double& time : times) {
        const auto start = std::chrono::steady_clock::now();
        draw();
        glFinish();
        time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
    }
    std::sort(times.begin(), times.end());
    std::printf("%f\n", times[times.size() / 2]);
    return 0;
}
