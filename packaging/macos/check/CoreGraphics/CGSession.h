// Stands in for Apple's header on Linux.
#pragma once

typedef const struct __CFDictionary* CFDictionaryRef;
extern "C" CFDictionaryRef CGSessionCopyCurrentDictionary(void);
