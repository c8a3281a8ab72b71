@_exported import Foundation
@_exported import ObjectiveC

/// The compiler only asks whether a type bridges, and to which class.
public protocol _StandInBridge: _ObjectiveCBridgeable {}

extension _StandInBridge {
    public func _bridgeToObjectiveC() -> _ObjectiveCType { fatalError() }
    public static func _forceBridgeFromObjectiveC(_ source: _ObjectiveCType, result: inout Self?) {}
    public static func _conditionallyBridgeFromObjectiveC(_ source: _ObjectiveCType, result: inout Self?) -> Bool { true }
    public static func _unconditionallyBridgeFromObjectiveC(_ source: _ObjectiveCType?) -> Self { fatalError() }
}

extension String: _StandInBridge { public typealias _ObjectiveCType = NSString }
extension Array: _StandInBridge { public typealias _ObjectiveCType = NSArray }
extension Set: _StandInBridge { public typealias _ObjectiveCType = NSSet }
extension Dictionary: _StandInBridge { public typealias _ObjectiveCType = NSDictionary }
extension AnyHashable: _StandInBridge { public typealias _ObjectiveCType = NSObject }
extension Bool: _StandInBridge { public typealias _ObjectiveCType = NSNumber }
extension Int: _StandInBridge { public typealias _ObjectiveCType = NSNumber }
extension UInt8: _StandInBridge { public typealias _ObjectiveCType = NSNumber }
extension Float: _StandInBridge { public typealias _ObjectiveCType = NSNumber }
extension Double: _StandInBridge { public typealias _ObjectiveCType = NSNumber }
extension NSRange: _StandInBridge { public typealias _ObjectiveCType = NSValue }
extension CGPoint: _StandInBridge { public typealias _ObjectiveCType = NSValue }

public struct Date: _StandInBridge { public typealias _ObjectiveCType = NSDate; public init() {} }
public struct URL: _StandInBridge { public typealias _ObjectiveCType = NSURL; public init?(string: String) {} }
public struct Notification: _StandInBridge { public typealias _ObjectiveCType = NSNotification }
public struct IndexPath: _StandInBridge { public typealias _ObjectiveCType = NSIndexPath }

extension NSPredicate {
    public convenience init(format: String, _ values: Any...) { fatalError() }
}

public protocol _Observable {}
extension NSObject: _Observable {}
extension _Observable {
    public func observe<Value>(_ path: KeyPath<Self, Value>, changeHandler: (Self, Value) -> Void) -> NSObject { fatalError() }
}

public func NSSelectorFromString(_ name: String) -> Selector { fatalError() }
public func NSClassFromString(_ name: String) -> AnyClass? { nil }
public func NSProtocolFromString(_ name: String) -> AnyObject? { nil }
