// What Apple's frameworks show to Swift, and neither their Objective-C typings nor a Linux toolchain has: bridging,
// typedefs and the exact types of common members. The rules at the top of standard-library.swift hold here too.

// MARK: Objective-C and C

struct Selector: _Pointer {}
extension ObjCBool: _Scalar {}
struct DarwinBoolean: _Scalar {}
struct NSZone: _Pointer {}
typealias NSInteger = Int
typealias NSErrorPointer = AutoreleasingUnsafeMutablePointer<NSError?>?
typealias size_t = Int
typealias OSStatus = Int32
typealias OSType = UInt32
typealias FourCharCode = UInt32
let M_PI: Double
let M_PI_2: Double
let M_PI_4: Double
let DBL_MAX: Double
let DBL_MIN: Double
let FLT_MAX: Float
let NSNotFound: Int

@objcMembers class XCTest: NSObject {}
class XCTestCase: XCTest {}
class XCTestExpectation: NSObject {}

class DispatchObject: NSObject {}
@objc protocol DispatchSourceProtocol {}
@objc protocol DispatchSourceTimer: DispatchSourceProtocol {}

// MARK: Core Foundation and Core Graphics

extension CGFloat: _Number {}
typealias CFIndex = Int
typealias CFOptionFlags = UInt
typealias uint = UInt32
typealias ushort = UInt16
typealias uint8 = UInt8
typealias uint16 = UInt16
typealias uint32 = UInt32
typealias uint64 = UInt64
typealias CFTimeInterval = Double
typealias CFAbsoluteTime = Double
typealias CFTypeRef = AnyObject
typealias CFMutableArray = CFArray
typealias CFMutableData = CFData
typealias CFMutableDictionary = CFDictionary
typealias CFMutableString = CFString
typealias CGMutablePath = CGPath
typealias CVImageBuffer = CVBuffer
typealias CVPixelBuffer = CVBuffer
typealias CGDirectDisplayID = UInt32
typealias CGKeyCode = UInt16
typealias CLLocationAccuracy = Double
typealias CLLocationDegrees = Double
typealias CLLocationDirection = Double
typealias CLLocationDistance = Double
typealias CLLocationSpeed = Double

extension CGVector { static let zero: CGVector; var dx: CGFloat; var dy: CGFloat }
extension CGAffineTransform { static let identity: CGAffineTransform }
extension UIEdgeInsets { static let zero: UIEdgeInsets }
extension NSRange {
    init(location: Int, length: Int) {}
    init<Region: RangeExpression, Text: StringProtocol>(_ region: Region, in text: Text) where Region.Bound == Text.Index {}
    var location, length, lowerBound, upperBound: Int
    func contains(_ index: Int) -> Bool {}
    func toRange() -> Range<Int>? {}
}
let NSZeroPoint: CGPoint
let NSZeroSize: CGSize
let NSZeroRect: CGRect

// MARK: The mathematics of C, which Swift overloads for each of its floating-point types

func ceil<T: FloatingPoint>(_ x: T) -> T {}
func floor<T: FloatingPoint>(_ x: T) -> T {}
func round<T: FloatingPoint>(_ x: T) -> T {}
func trunc<T: FloatingPoint>(_ x: T) -> T {}
func fabs<T: FloatingPoint>(_ x: T) -> T {}
func sqrt<T: FloatingPoint>(_ x: T) -> T {}
func exp<T: FloatingPoint>(_ x: T) -> T {}
func log<T: FloatingPoint>(_ x: T) -> T {}
func log2<T: FloatingPoint>(_ x: T) -> T {}
func log10<T: FloatingPoint>(_ x: T) -> T {}
func sin<T: FloatingPoint>(_ x: T) -> T {}
func cos<T: FloatingPoint>(_ x: T) -> T {}
func tan<T: FloatingPoint>(_ x: T) -> T {}
func asin<T: FloatingPoint>(_ x: T) -> T {}
func acos<T: FloatingPoint>(_ x: T) -> T {}
func atan<T: FloatingPoint>(_ x: T) -> T {}
func pow<T: FloatingPoint>(_ x: T, _ y: T) -> T {}
func fmod<T: FloatingPoint>(_ x: T, _ y: T) -> T {}
func fmin<T: FloatingPoint>(_ x: T, _ y: T) -> T {}
func fmax<T: FloatingPoint>(_ x: T, _ y: T) -> T {}
func hypot<T: FloatingPoint>(_ x: T, _ y: T) -> T {}
func atan2<T: FloatingPoint>(_ x: T, _ y: T) -> T {}
func pow(_ x: Decimal, _ y: Int) -> Decimal {}
func arc4random() -> UInt32 {}
func arc4random_uniform(_ bound: UInt32) -> UInt32 {}

// MARK: Foundation's value types

class NSKeyValueObservation: NSObject {}

extension AffineTransform { typealias _ObjectiveCType = NSAffineTransform }
extension Calendar { typealias _ObjectiveCType = NSCalendar }
extension CharacterSet { typealias _ObjectiveCType = NSCharacterSet }
extension Data { typealias _ObjectiveCType = NSData }
extension Date { typealias _ObjectiveCType = NSDate }
extension DateComponents { typealias _ObjectiveCType = NSDateComponents }
extension DateInterval { typealias _ObjectiveCType = NSDateInterval }
extension IndexPath { typealias _ObjectiveCType = NSIndexPath }
extension IndexSet { typealias _ObjectiveCType = NSIndexSet }
extension Locale { typealias _ObjectiveCType = NSLocale }
extension Measurement { typealias _ObjectiveCType = NSMeasurement }
extension Notification { typealias _ObjectiveCType = NSNotification }
extension PersonNameComponents { typealias _ObjectiveCType = NSPersonNameComponents }
extension TimeZone { typealias _ObjectiveCType = NSTimeZone }
extension URL { typealias _ObjectiveCType = NSURL }
extension URLComponents { typealias _ObjectiveCType = NSURLComponents }
extension URLQueryItem { typealias _ObjectiveCType = NSURLQueryItem }
extension URLRequest { typealias _ObjectiveCType = NSURLRequest }
extension UUID { typealias _ObjectiveCType = NSUUID }
extension IndexPath { var row, section, item: Int }
extension Notification { typealias Name = NSNotification.Name }
extension String { typealias CompareOptions = NSString.CompareOptions }
extension String { typealias EnumerationOptions = NSString.EnumerationOptions }
func NSLocalizedString(_ key: String, tableName: String? = _, bundle: Bundle = _, value: String = _, comment: String) -> String {}
func CFStringConvertEncodingToNSStringEncoding(_ encoding: _Unknown) -> UInt {}
func NSStringFromSelector(_ selector: Selector) -> String {}
func NSSelectorFromString(_ name: String) -> Selector {}

// MARK: Typed strings and numbers

protocol _TypedString { typealias _ObjectiveCType = NSString }
extension PropertyListSerialization { typealias ReadOptions = NSPropertyListMutabilityOptions }
extension FileAttributeKey: _TypedString {}
extension HTTPCookiePropertyKey: _TypedString {}
extension NSExceptionName: _TypedString {}
extension URLResourceKey: _TypedString {}
let NSApp: NSApplication!

// MARK: Members whose numbers or collections the generated facts leave vague

extension NSNumber {
    var boolValue: Bool
    var intValue: Int
    var uintValue: UInt
    var int8Value: Int8
    var int16Value: Int16
    var int32Value: Int32
    var int64Value: Int64
    var uint8Value: UInt8
    var uint16Value: UInt16
    var uint32Value: UInt32
    var uint64Value: UInt64
    var floatValue: Float
    var doubleValue: Double
}
extension NSDecimalNumber { class var zero, one, notANumber: NSDecimalNumber }
extension NSString { var length, integerValue: Int; var doubleValue: Double; var floatValue: Float }
extension NSArray { subscript(index: Int) -> Any { get }; var count: Int }
extension NSDictionary { subscript(key: Any) -> Any? { get }; var count: Int }
extension NumberFormatter { func number(from string: String) -> NSNumber? {} }
extension NSTextCheckingResult { var numberOfRanges: Int }
extension Bundle { var infoDictionary: [String: Any]? }
extension UserDefaults { func dictionary(forKey key: String) -> [String: Any]? {}; func array(forKey key: String) -> [Any]? {} }
