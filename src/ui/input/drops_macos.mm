#include "ui/input/drops.h"

#import <Cocoa/Cocoa.h>

namespace {
std::function<void(const std::string&)> dropHandler;
}

// GLUT's application object is its own delegate, so it is the one that is told of files to open.
@implementation NSApplication (SpotlabDrops)
- (void)application:(NSApplication*)application openFiles:(NSArray*)paths {
    NSString* path = [paths firstObject];
    if (dropHandler && path != nil)
        dropHandler([path fileSystemRepresentation]);
    [application replyToOpenOrPrint:NSApplicationDelegateReplySuccess];
}
@end

namespace spotlab::ui {

void watchDrops(std::function<void(const std::string&)> handler) {
    dropHandler = std::move(handler);
    // Otherwise the words of the command line would arrive as files too.
    [[NSUserDefaults standardUserDefaults] registerDefaults:@{@"NSTreatUnknownArgumentsAsOpen" : @"NO"}];
}

} // namespace spotlab::ui
