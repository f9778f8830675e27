// One spotlight, two pictures: lit per vertex by glLight, and per pixel by a shader on the same state.
//
//     g++ two_pictures.cpp -o two_pictures -lglut -lGLEW -lGL
//
// Space switches between them. + and - make the mesh finer and coarser. Esc quits.
#define GLEW_NO_GLU
#include <GL/glew.h> // before any other OpenGL header

#ifdef __APPLE__
#include <GLUT/glut.h>
#define glutLeaveMainLoop() std::exit(0) // Apple's GLUT lacks it
#else
#include <GL/freeglut.h>
#endif

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

bool perPixel = false;
int detail = 8; // the squares along each side of the floor
GLuint program = 0;

// Per pixel, a vertex is not lit. It hands on its position and normal, and those are interpolated.
const char* const vertexShader = R"(#version 120
varying vec3 eyePosition, eyeNormal;
void main() {
    eyePosition = vec3(gl_ModelViewMatrix * gl_Vertex);
    eyeNormal = gl_NormalMatrix * gl_Normal;
    gl_Position = ftransform();
})";

// The equation that OpenGL evaluates at each vertex, here for each pixel. Every vector is in eye space.
const char* const fragmentShader = R"(#version 120
varying vec3 eyePosition, eyeNormal;
void main() {
    vec3 toLight = gl_LightSource[0].position.xyz - eyePosition;
    float d = length(toLight);
    vec3 n = normalize(eyeNormal);    // interpolation has shortened it
    vec3 l = toLight / d;             // toward the light
    vec3 v = normalize(-eyePosition); // toward the viewer
    vec3 h = normalize(l + v);        // half way between those two

    float attenuation = 1.0 / (gl_LightSource[0].constantAttenuation
                             + gl_LightSource[0].linearAttenuation * d
                             + gl_LightSource[0].quadraticAttenuation * d * d);

    float cosAngle = -dot(l, normalize(gl_LightSource[0].spotDirection));
    float spot = 0.0;
    if (cosAngle >= gl_LightSource[0].spotCosCutoff)
        spot = pow(cosAngle, gl_LightSource[0].spotExponent);

    float highlight = 0.0;
    if (dot(n, l) > 0.0)
        highlight = pow(max(dot(n, h), 0.0), gl_FrontMaterial.shininess);

    vec4 ambient = gl_FrontMaterial.ambient * gl_LightSource[0].ambient;
    vec4 diffuse = max(dot(n, l), 0.0) * gl_FrontMaterial.diffuse * gl_LightSource[0].diffuse;
    vec4 specular = highlight * gl_FrontMaterial.specular * gl_LightSource[0].specular;
    vec4 unlit = gl_FrontMaterial.emission + gl_FrontMaterial.ambient * gl_LightModel.ambient;
    gl_FragColor = unlit + attenuation * spot * (ambient + diffuse + specular);
})";

// OpenGL takes a light's position and direction through the modelview matrix, so the camera comes first.
void setLight() {
    const GLfloat position[] = {-1, 6, 2, 1};
    const GLfloat direction[] = {1, -6, -2};
    const GLfloat warmWhite[] = {1.5F, 1.35F, 1, 1};
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, direction);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 25); // degrees, from the axis to the rim
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 4);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.05F);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, warmWhite);
    glLightfv(GL_LIGHT0, GL_SPECULAR, warmWhite);
}

void setMaterial(float red, float green, float blue, float gloss) {
    const GLfloat color[] = {red, green, blue, 1};
    const GLfloat specular[] = {gloss, gloss, gloss, 1};
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, color);
    glMaterialfv(GL_FRONT, GL_SPECULAR, specular);
    glMaterialf(GL_FRONT, GL_SHININESS, 80);
}

void drawFloor() {
    const double side = 10.0 / detail;
    glNormal3f(0, 1, 0);
    for (int row = 0; row < detail; ++row) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int column = 0; column <= detail; ++column) {
            glVertex3d(column * side - 5, 0, (row + 1) * side - 5);
            glVertex3d(column * side - 5, 0, row * side - 5);
        }
        glEnd();
    }
}

// A ball of radius 1 that stands on the floor. On it, a point's normal is its offset from the centre.
void drawBall() {
    const double step = std::acos(-1.0) / detail;
    for (int row = 0; row < detail; ++row) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int column = 0; column <= 2 * detail; ++column) {
            for (const double down : {(row + 1) * step, row * step}) {
                const double x = std::sin(down) * std::cos(column * step);
                const double z = std::sin(down) * std::sin(column * step);
                glNormal3d(x, std::cos(down), z);
                glVertex3d(x, std::cos(down) + 1, z);
            }
        }
        glEnd();
    }
}

void display() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);

    // The camera is 12 from the origin, and looks down at it by 30 degrees.
    const double aspect = double(glutGet(GLUT_WINDOW_WIDTH)) / glutGet(GLUT_WINDOW_HEIGHT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.25 * aspect, 0.25 * aspect, -0.25, 0.25, 1, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -12);
    glRotatef(30, 1, 0, 0);
    setLight();

    glUseProgram(perPixel ? program : 0); // the only difference between the two pictures

    setMaterial(0.7F, 0.7F, 0.7F, 0);
    drawFloor();
    setMaterial(0.1F, 0.4F, 0.7F, 0.8F);
    drawBall();

    glutSwapBuffers();
    glutSetWindowTitle(perPixel ? "spotlab: per-pixel lighting" : "spotlab: per-vertex lighting");
}

void keyboard(unsigned char key, int /*x*/, int /*y*/) {
    if (key == ' ')
        perPixel = !perPixel;
    if (key == '+' || key == '=')
        detail = std::min(detail * 2, 256);
    if (key == '-')
        detail = std::max(detail / 2, 2);
    if (key == 27) // Esc
        glutLeaveMainLoop();
    glutPostRedisplay();
}

// Prints the driver's errors, and returns false, if the shader does not compile.
bool attachShader(GLenum stage, const char* source) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);

    GLint compiled = GL_FALSE;
    char log[2048] = "";
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, nullptr, log);
    std::fputs(log, stderr);
    return compiled == GL_TRUE;
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(800, 600);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("spotlab");
    if (glewInit() != GLEW_OK || !GLEW_VERSION_2_1) {
        std::fputs("This example needs OpenGL 2.1.\n", stderr);
        return 3;
    }

    program = glCreateProgram();
    if (!attachShader(GL_VERTEX_SHADER, vertexShader) || !attachShader(GL_FRAGMENT_SHADER, fragmentShader))
        return 1;
    glLinkProgram(program);

    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
