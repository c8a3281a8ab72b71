// What Swift 3 and 4 had and today's toolchain does not list, so that a chain through old code stays typed.
// Each has the type of what replaces it. The rules at the top of standard-library.swift hold here too.

// MARK: Integers before SE-0104

typealias Integer = BinaryInteger
typealias IntegerArithmetic = BinaryInteger
typealias IntMax = Int64
typealias UIntMax = UInt64
protocol SignedNumber: SignedNumeric, Comparable {}
protocol AbsoluteValuable: SignedNumber { static func abs(_ x: Self) -> Self }
protocol BitwiseOperations {
    static var allZeros: Self { get }
    static func & (lhs: Self, rhs: Self) -> Self
    static func | (lhs: Self, rhs: Self) -> Self
    static func ^ (lhs: Self, rhs: Self) -> Self
    static prefix func ~ (x: Self) -> Self
}
extension SignedInteger: SignedNumber {}
extension FloatingPoint: AbsoluteValuable {}
extension BinaryInteger: BitwiseOperations {}
extension BinaryInteger {
    init<Source: BinaryInteger>(truncatingBitPattern source: Source) {}
    init<Source: BinaryInteger>(extendingOrTruncating source: Source) {}
    func toIntMax() -> Int64 {}
    func toUIntMax() -> UInt64 {}
    static func addWithOverflow(_ lhs: Self, _ rhs: Self) -> (Self, overflow: Bool) {}
    static func subtractWithOverflow(_ lhs: Self, _ rhs: Self) -> (Self, overflow: Bool) {}
    static func multiplyWithOverflow(_ lhs: Self, _ rhs: Self) -> (Self, overflow: Bool) {}
    static func divideWithOverflow(_ lhs: Self, _ rhs: Self) -> (Self, overflow: Bool) {}
    static func remainderWithOverflow(_ lhs: Self, _ rhs: Self) -> (Self, overflow: Bool) {}
}
extension FloatingPoint {
    func negated() -> Self {}
    func adding(_ other: Self) -> Self {}
    func subtracting(_ other: Self) -> Self {}
    func multiplied(by other: Self) -> Self {}
    func divided(by other: Self) -> Self {}
}

// MARK: Collections and ranges

extension Collection { func index(where predicate: (Self.Element) throws -> Bool) rethrows -> Self.Index? {} }
extension Sequence { typealias Generator = Iterator }

// MARK: Strings

extension String {
    typealias UTF8Index = String.Index
    typealias UTF16Index = String.Index
    init<Value>(stringInterpolationSegment value: Value) {}
    mutating func withMutableCharacters<Result>(_ body: (inout String) -> Result) -> Result {}
}
extension String.Index {
    func advanced(by distance: Int) -> String.Index {}
    func distance(to other: String.Index) -> Int {}
}

// MARK: Pointers before SE-0184

extension UnsafeMutablePointer {
    func deallocate(capacity: Int) {}
    func deinitialize() -> UnsafeMutableRawPointer {}
    func initialize(to value: Pointee, count: Int) {}
    func initialize<Source: Collection>(from source: Source) {}
}
extension UnsafeMutableRawPointer {
    static func allocate(bytes: Int, alignedTo: Int) -> UnsafeMutableRawPointer {}
    func deallocate(bytes: Int, alignedTo: Int) {}
    func copyBytes(from source: UnsafeRawPointer, count: Int) {}
    func initializeMemory<T>(as type: T.Type, at index: Int = _, count: Int = _, to value: T) -> UnsafeMutablePointer<T> {}
}
extension UnsafeMutableRawBufferPointer { static func allocate(count: Int) -> UnsafeMutableRawBufferPointer {} }

// MARK: Foundation

extension NSTextCheckingResult { func rangeAt(_ index: Int) -> NSRange {} }
