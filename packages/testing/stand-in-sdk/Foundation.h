#pragma once
#import "ObjectiveC.h"
#pragma clang assume_nonnull begin

#define BRIDGED(type) __attribute__((swift_bridge(type)))

typedef struct _NSRange { NSUInteger location, length; } NSRange;
typedef struct CGPoint { double x, y; } CGPoint;
typedef double NSTimeInterval NS_SWIFT_NAME(TimeInterval);
typedef NS_ENUM(NSInteger, NSComparisonResult) { NSOrderedAscending, NSOrderedSame } NS_SWIFT_NAME(ComparisonResult);

BRIDGED("Swift.String") @interface NSString : NSObject
@property (readonly) NSInteger length;
@property (readonly) NSString *lastPathComponent;
@property (readonly) NSString *pathExtension;
@property (readonly) double doubleValue;
- (NSString *)stringByAppendingPathComponent:(NSString *)component NS_SWIFT_NAME(appendingPathComponent(_:));
@end
BRIDGED("Swift.Array") @interface NSArray<Item> : NSObject @end
BRIDGED("Swift.Set") @interface NSSet<Item> : NSObject @end
BRIDGED("Swift.Dictionary") @interface NSDictionary<Key, Item> : NSObject @end
BRIDGED("Foundation.Date") @interface NSDate : NSObject @end
BRIDGED("Foundation.URL") @interface NSURL : NSObject @end
BRIDGED("Foundation.Notification") @interface NSNotification : NSObject @end
BRIDGED("Foundation.IndexPath") @interface NSIndexPath : NSObject @end

@interface NSValue : NSObject @end
@interface NSNumber : NSValue @end
@interface NSError : NSObject @end
@interface NSCoder : NSObject @end

@protocol NSCoding
- (nullable instancetype)initWithCoder:(NSCoder *)coder;
- (void)encodeWithCoder:(NSCoder *)coder NS_SWIFT_NAME(encode(with:));
@end

@interface NSObject (KeyValues)
- (nullable id)valueForKey:(NSString *)key NS_SWIFT_NAME(value(forKey:));
- (nullable id)valueForKeyPath:(NSString *)path NS_SWIFT_NAME(value(forKeyPath:));
- (void)setValue:(nullable id)value forKey:(NSString *)key;
- (void)setValuesForKeysWithDictionary:(NSDictionary<NSString *, id> *)values NS_SWIFT_NAME(setValuesForKeys(_:));
- (void)addObserver:(NSObject *)observer forKeyPath:(NSString *)path options:(NSArray *)options context:(nullable void *)context;
@end

NS_SWIFT_NAME(NotificationCenter) @interface NSNotificationCenter : NSObject
@property (class, readonly) NSNotificationCenter *defaultCenter NS_SWIFT_NAME(default);
- (void)addObserver:(id)observer selector:(SEL)selector name:(nullable NSString *)name object:(nullable id)object;
@end

@interface NSSortDescriptor : NSObject
- (instancetype)initWithKey:(nullable NSString *)key ascending:(BOOL)ascending;
@end
@interface NSPredicate : NSObject @end

#pragma clang assume_nonnull end
