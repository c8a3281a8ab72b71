#pragma once
#import "Foundation.h"
#pragma clang assume_nonnull begin

@interface UIColor : NSObject
@property (class, readonly) UIColor *blackColor NS_SWIFT_NAME(black);
- (UIColor *)colorWithAlphaComponent:(double)alpha NS_SWIFT_NAME(withAlphaComponent(_:));
@end

@interface UIResponder : NSObject @end
@interface UIView : UIResponder
- (void)layoutSubviews;
@end
@interface UILabel : UIView
@property (nullable) NSString *text;
@end
@interface UIScrollView : UIView @end
@interface UITableView : UIScrollView @end

@interface UIViewController : UIResponder
@property (nullable) NSString *title;
- (void)viewDidLoad;
@end

@interface UIGestureRecognizer : NSObject
- (instancetype)initWithTarget:(nullable id)target action:(nullable SEL)action;
@end

@protocol UIScrollViewDelegate <NSObject>
@optional
- (void)scrollViewDidScroll:(UIScrollView *)scrollView;
@end

@protocol UITableViewDelegate <UIScrollViewDelegate>
@optional
- (void)tableView:(UITableView *)tableView didSelectRowAtIndexPath:(NSIndexPath *)indexPath NS_SWIFT_NAME(tableView(_:didSelectRowAt:));
@end

#pragma clang assume_nonnull end
