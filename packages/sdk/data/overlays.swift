// What Apple's frameworks show to Swift beyond their Objective-C classes: value types, typedefs and the exact
// types of common members. The rules at the top of standard-library.swift hold here too.

// MARK: Objective-C and C

struct Selector: _Pointer {}
struct ObjCBool: _Scalar {}
struct DarwinBoolean: _Scalar {}
struct NSZone: _Pointer {}
typealias NSInteger = Int
typealias NSErrorPointer = AutoreleasingUnsafeMutablePointer<NSError?>?
typealias unichar = UInt16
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
class DispatchQueue: DispatchObject {
    class var main: DispatchQueue
    class func global(qos: DispatchQoS.QoSClass = _) -> DispatchQueue {}
}
class DispatchGroup: DispatchObject {}
class DispatchSemaphore: DispatchObject {}
class DispatchSource: DispatchObject {}
@objc protocol DispatchSourceProtocol {}
@objc protocol DispatchSourceTimer: DispatchSourceProtocol {}
class DispatchWorkItem {}
struct DispatchTime {}
enum DispatchTimeInterval {}
struct DispatchQoS { enum QoSClass {} }

// MARK: Core Foundation and Core Graphics

struct CGFloat: _Real {}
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
typealias NSPoint = CGPoint
typealias NSSize = CGSize
typealias NSRect = CGRect
typealias NSRangePointer = UnsafeMutablePointer<NSRange>
typealias CLLocationAccuracy = Double
typealias CLLocationDegrees = Double
typealias CLLocationDirection = Double
typealias CLLocationDistance = Double
typealias CLLocationSpeed = Double

extension CGPoint { static let zero: CGPoint; var x: CGFloat; var y: CGFloat }
extension CGSize { static let zero: CGSize; var width: CGFloat; var height: CGFloat }
extension CGVector { static let zero: CGVector; var dx: CGFloat; var dy: CGFloat }
extension CGRect {
    static let zero: CGRect
    static let null: CGRect
    var origin: CGPoint
    var size: CGSize
    var width, height, minX, midX, maxX, minY, midY, maxY: CGFloat
}
extension CGAffineTransform { static let identity: CGAffineTransform }
extension UIEdgeInsets { static let zero: UIEdgeInsets }
extension NSRange { var location: Int; var length: Int }
let NSZeroPoint: CGPoint
let NSZeroSize: CGSize
let NSZeroRect: CGRect
func NSMakePoint(_ x: CGFloat, _ y: CGFloat) -> CGPoint {}
func NSMakeSize(_ width: CGFloat, _ height: CGFloat) -> CGSize {}
func NSMakeRect(_ x: CGFloat, _ y: CGFloat, _ width: CGFloat, _ height: CGFloat) -> CGRect {}
func NSMakeRange(_ location: Int, _ length: Int) -> NSRange {}

// MARK: Foundation's value types

typealias TimeInterval = Double
typealias Comparator = (Any, Any) -> ComparisonResult
protocol LocalizedError: Error {}
protocol CustomNSError: Error {}
protocol RecoverableError: Error {}
class JSONDecoder {}
class JSONEncoder {}
class PropertyListDecoder {}
class PropertyListEncoder {}
class NSKeyValueObservation: NSObject {}

struct AffineTransform { typealias _ObjectiveCType = NSAffineTransform }
struct Calendar {
    typealias _ObjectiveCType = NSCalendar
    enum Component {}
    enum Identifier {}
    static var current, autoupdatingCurrent: Calendar
}
struct CharacterSet {
    typealias _ObjectiveCType = NSCharacterSet
    static var whitespaces, whitespacesAndNewlines, newlines, decimalDigits, letters, alphanumerics: CharacterSet
    var inverted: CharacterSet
}
struct Data { typealias _ObjectiveCType = NSData; var count: Int }
struct Date {
    typealias _ObjectiveCType = NSDate
    static var distantPast, distantFuture: Date
    var timeIntervalSince1970, timeIntervalSinceNow, timeIntervalSinceReferenceDate: TimeInterval
    func addingTimeInterval(_ interval: TimeInterval) -> Date {}
    func timeIntervalSince(_ date: Date) -> TimeInterval {}
}
struct DateComponents { typealias _ObjectiveCType = NSDateComponents }
struct DateInterval { typealias _ObjectiveCType = NSDateInterval }
struct IndexPath { typealias _ObjectiveCType = NSIndexPath; var row, section, item: Int }
struct IndexSet { typealias _ObjectiveCType = NSIndexSet }
struct Locale {
    typealias _ObjectiveCType = NSLocale
    static var current, autoupdatingCurrent: Locale
    var identifier: String
}
struct Measurement<UnitType> { typealias _ObjectiveCType = NSMeasurement }
struct Notification {
    typealias _ObjectiveCType = NSNotification
    typealias Name = NSNotification.Name
    var name: Name
    var object: Any?
    var userInfo: [AnyHashable: Any]?
}
struct PersonNameComponents { typealias _ObjectiveCType = NSPersonNameComponents }
struct TimeZone {
    typealias _ObjectiveCType = NSTimeZone
    static var current, autoupdatingCurrent: TimeZone
    var identifier: String
}
struct URL {
    typealias _ObjectiveCType = NSURL
    init?(string: String, relativeTo base: URL? = _)
    var absoluteString, path, pathExtension, lastPathComponent: String
    var host, scheme, query, fragment: String?
    var port: Int?
    var pathComponents: [String]
    func appendingPathComponent(_ component: String, isDirectory: Bool = _) -> URL {}
    func appendingPathExtension(_ pathExtension: String) -> URL {}
    func deletingLastPathComponent() -> URL {}
    func deletingPathExtension() -> URL {}
}
struct URLComponents { typealias _ObjectiveCType = NSURLComponents; var port: Int? }
struct URLQueryItem { typealias _ObjectiveCType = NSURLQueryItem; var name: String; var value: String? }
struct URLRequest { typealias _ObjectiveCType = NSURLRequest; var url: URL? }
struct UUID { typealias _ObjectiveCType = NSUUID; var uuidString: String }

extension String {
    struct Encoding { static let utf8, utf16, ascii: Encoding; var rawValue: UInt }
    typealias CompareOptions = NSString.CompareOptions
    init?(data: Data, encoding: Encoding)
    var capitalized, localizedCapitalized, localizedLowercase, localizedUppercase: String
    var removingPercentEncoding: String?
    var lowercaseString, uppercaseString, capitalizedString: String
    func appending(_ other: String) -> String {}
    func appendingFormat(_ format: String, _ values: CVarArg...) -> String {}
    func capitalized(with locale: Locale?) -> String {}
    func lowercased(with locale: Locale?) -> String {}
    func uppercased(with locale: Locale?) -> String {}
    func folding(options: CompareOptions = _, locale: Locale?) -> String {}
    func padding(toLength length: Int, withPad pad: String, startingAt index: Int) -> String {}
    func addingPercentEncoding(withAllowedCharacters allowed: CharacterSet) -> String? {}
    func components(separatedBy separator: _Unknown) -> [String] {}
    func data(using encoding: Encoding, allowLossyConversion: Bool = _) -> Data? {}
    func replacingCharacters(in range: _Unknown, with replacement: String) -> String {}
    func replacingOccurrences(of target: String, with replacement: String, options: CompareOptions = _, range: _Unknown = _) -> String {}
    func substring(from index: Index) -> String {}
    func substring(to index: Index) -> String {}
    func substring(with range: _Unknown) -> String {}
    func trimmingCharacters(in set: CharacterSet) -> String {}
}
func NSLocalizedString(_ key: String, tableName: String? = _, bundle: Bundle = _, value: String = _, comment: String) -> String {}
func CFStringConvertEncodingToNSStringEncoding(_ encoding: _Unknown) -> UInt {}
func NSStringFromClass(_ type: AnyClass) -> String {}
func NSStringFromSelector(_ selector: Selector) -> String {}
func NSSelectorFromString(_ name: String) -> Selector {}
func NSTemporaryDirectory() -> String {}
func NSHomeDirectory() -> String {}
func NSSearchPathForDirectoriesInDomains(_ directory: FileManager.SearchPathDirectory, _ domains: FileManager.SearchPathDomainMask, _ expandsTilde: Bool) -> [String] {}

// MARK: Typed strings and numbers

protocol _TypedString { typealias _ObjectiveCType = NSString }
extension NSNotification { struct Name: _TypedString {} }
extension PropertyListSerialization { typealias ReadOptions = NSPropertyListMutabilityOptions }
extension NSCalendar { struct Identifier: _TypedString {} }
extension NSLocale { struct Key: _TypedString {} }
extension NSAttributedString { struct Key: _TypedString {} }
extension UIApplication { struct LaunchOptionsKey: _TypedString {}; struct OpenURLOptionsKey: _TypedString {} }
extension NSPasteboard { struct PasteboardType: _TypedString {} }
extension NSToolbarItem { struct Identifier: _TypedString {} }
extension NSApplication { struct ModalResponse: _Scalar {} }
extension NSControl { struct StateValue: _Scalar {} }
extension NSFont { struct Weight: _Scalar {} }
extension NSImage { struct Name: _TypedString {} }
extension NSLayoutConstraint { struct Priority: _Scalar {} }
extension NSNib { struct Name: _TypedString {} }
extension NSStoryboard { struct Name: _TypedString {}; struct SceneIdentifier: _TypedString {} }
extension NSTouchBarItem { struct Identifier: _TypedString {} }
extension NSWindow { struct Level: _Scalar {} }
extension RunLoop { struct Mode: _TypedString {} }
extension UIActivity { struct ActivityType: _TypedString {} }
extension UIFont { struct TextStyle: _TypedString {}; struct Weight: _Scalar {} }
extension UIImagePickerController { struct InfoKey: _TypedString {} }
extension UIWindow { struct Level: _Scalar {} }
typealias NSAttributedStringKey = NSAttributedString.Key
typealias UIApplicationLaunchOptionsKey = UIApplication.LaunchOptionsKey
typealias UIApplicationOpenURLOptionsKey = UIApplication.OpenURLOptionsKey
typealias NSModalResponse = NSApplication.ModalResponse
struct FileAttributeKey: _TypedString {}
struct HTTPCookiePropertyKey: _TypedString {}
struct NSExceptionName: _TypedString {}
struct NSKeyValueChangeKey: _TypedString {}
struct NSUserInterfaceItemIdentifier: _TypedString {}
struct NSValueTransformerName: _TypedString {}
struct RunLoopMode: _TypedString {}
struct UIActivityType: _TypedString {}
struct UIContentSizeCategory: _TypedString {}
struct UIFontTextStyle: _TypedString {}
struct URLResourceKey: _TypedString {}
struct NSLayoutPriority: _Scalar {}
struct UILayoutPriority: _Scalar {}
struct UIBackgroundTaskIdentifier: _Scalar {}
struct UIAccessibilityTraits: _Scalar {}
struct UIWindowLevel: _Scalar {}
let UIBackgroundTaskInvalid: UIBackgroundTaskIdentifier
let NSApp: NSApplication!

// MARK: Members whose numbers or collections the generated facts leave vague

extension NSNumber {
    var boolValue: Bool
    var intValue, integerValue: Int
    var uintValue: UInt
    var int32Value: Int32
    var int64Value: Int64
    var floatValue: Float
    var doubleValue: Double
}
extension NSDecimalNumber { class var zero, one, notANumber: NSDecimalNumber }
extension NSString { var length, integerValue: Int; var doubleValue: Double; var floatValue: Float }
extension NSArray { subscript(index: Int) -> Any { get }; var count: Int }
extension NSDictionary { subscript(key: Any) -> Any? { get }; var count: Int }
extension NumberFormatter { func number(from string: String) -> NSNumber? {}; func numberFromString(_ string: String) -> NSNumber? {} }
extension Bundle { var infoDictionary: [String: Any]? }
extension UserDefaults { func dictionary(forKey key: String) -> [String: Any]? {}; func array(forKey key: String) -> [Any]? {} }

// MARK: Failable initializers of value types. One that is not listed cannot fail.

extension Data { init?(base64Encoded text: _Unknown, options: _Unknown = _) }
extension Decimal { init?(string: String, locale: Locale? = _) }
extension String {
    init?(bytes: _Unknown, encoding: Encoding)
    init?(cString: _Unknown, encoding: Encoding)
    init?(utf8String: _Unknown)
    init?(validatingUTF8: _Unknown)
}
extension TimeZone { init?(abbreviation: String); init?(identifier: String); init?(secondsFromGMT: Int) }
extension URLComponents { init?(string: String); init?(url: URL, resolvingAgainstBaseURL: Bool) }
extension UUID { init?(uuidString: String) }
