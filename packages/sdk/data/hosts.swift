// Types of widely used frameworks, whose sources a repository seldom holds.

// MARK: Cordova and React Native

class CDVPlugin: NSObject {}
class CDVInvokedUrlCommand: NSObject {}
class CDVPluginResult: NSObject {}

class RCTBridge: NSObject {}
class RCTEventEmitter: NSObject {}
class RCTViewManager: NSObject {}
class RCTView: UIView {}
typealias RCTBubblingEventBlock = ([AnyHashable: Any]?) -> Void
typealias RCTDirectEventBlock = ([AnyHashable: Any]?) -> Void
typealias RCTPromiseRejectBlock = (String?, String?, Error?) -> Void
typealias RCTPromiseResolveBlock = (Any?) -> Void
typealias RCTResponseErrorBlock = (Error?) -> Void
typealias RCTResponseSenderBlock = ([Any]?) -> Void

// MARK: The value holders of RxSwift and ReactiveSwift

class Variable<Element> { init(_ value: Element); var value: Element }
class BehaviorRelay<Element> { init(value: Element); var value: Element }
class MutableProperty<Value> { init(_ value: Value); var value: Value }
