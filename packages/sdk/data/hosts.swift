// The Objective-C types of Cordova and React Native. A plugin's repository holds none of their headers.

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
