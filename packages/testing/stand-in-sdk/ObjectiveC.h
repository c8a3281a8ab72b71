#pragma once
#pragma clang assume_nonnull begin

typedef _Bool BOOL;
typedef long NSInteger;
typedef unsigned long NSUInteger;
#define NS_SWIFT_NAME(name) __attribute__((swift_name(#name)))
#define NS_REFINED_FOR_SWIFT __attribute__((swift_private))
#define NS_ENUM(type, name) enum __attribute__((enum_extensibility(open))) name : type name; enum name : type

@protocol NSObject
- (BOOL)isEqual:(nullable id)other;
- (BOOL)respondsToSelector:(nullable SEL)selector NS_SWIFT_NAME(responds(to:));
- (void)performSelector:(SEL)selector NS_SWIFT_NAME(perform(_:));
@end

__attribute__((objc_root_class))
@interface NSObject <NSObject>
- (instancetype)init __attribute__((objc_designated_initializer));
@end

#pragma clang assume_nonnull end
