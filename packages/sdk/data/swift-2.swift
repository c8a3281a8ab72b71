// Swift 2's standard library. The rules at the top of standard-library.swift hold here too.
// Only code that was written in Swift 2 sees what is marked @_swift2. Where today's library has a member that fits the
// same call and changes the value in place, such as `sort()`, the marked one is meant if the call's result is used.

// MARK: Types

typealias ErrorType = Error
typealias ErrorProtocol = Error
typealias OptionSetType = OptionSet
typealias SetAlgebraType = SetAlgebra
typealias COpaquePointer = OpaquePointer
typealias CVarArgType = CVarArg
typealias SequenceType = Sequence
typealias CollectionType = Collection
typealias MutableCollectionType = MutableCollection
typealias MutableSliceable = MutableCollection
typealias RangeReplaceableCollectionType = RangeReplaceableCollection
typealias LazySequenceType = LazySequenceProtocol
typealias LazyCollectionType = LazyCollectionProtocol
typealias GeneratorType = IteratorProtocol
typealias OutputStreamType = TextOutputStream
typealias UnicodeCodecType = UnicodeCodec
typealias ForwardIndexType = Comparable
typealias BidirectionalIndexType = Comparable
typealias RandomAccessIndexType = Strideable
typealias IntegerType = BinaryInteger
typealias SignedIntegerType = SignedInteger
typealias UnsignedIntegerType = UnsignedInteger
typealias FloatingPointType = FloatingPoint
typealias AnyGenerator<Element> = AnyIterator<Element>
typealias IndexingGenerator<Elements> = IndexingIterator<Elements>
typealias GeneratorSequence<Base> = IteratorSequence<Base>
typealias EnumerateSequence<Base> = EnumeratedSequence<Base>
typealias ReverseCollection<Base> = ReversedCollection<Base>
typealias ReverseRandomAccessCollection<Base> = ReversedCollection<Base>
typealias AnyForwardCollection<Element> = AnyCollection<Element>
typealias ClosedInterval<Bound> = ClosedRange<Bound>
typealias HalfOpenInterval<Bound> = Range<Bound>

// MARK: Sequences and collections

extension Sequence {
    @_swift2 func generate() -> Self.Iterator {}
    @_swift2 func enumerate() -> AnySequence<(index: Int, element: Self.Element)> {}
    @_swift2 func underestimateCount() -> Int {}
    @_swift2 func reverse() -> [Self.Element] {}
    @_swift2 func sort(_ isOrderedBefore: (Self.Element, Self.Element) -> Bool) -> [Self.Element] {}
    @_swift2 func sort() -> [Self.Element] {}
    @_swift2 func minElement() -> Self.Element? {}
    @_swift2 func maxElement() -> Self.Element? {}
    @_swift2 func minElement(_ isOrderedBefore: (Self.Element, Self.Element) throws -> Bool) rethrows -> Self.Element? {}
    @_swift2 func maxElement(_ isOrderedBefore: (Self.Element, Self.Element) throws -> Bool) rethrows -> Self.Element? {}
    @_swift2 func contains(_ predicate: (Self.Element) throws -> Bool) rethrows -> Bool {}
    @_swift2 func reduce<Result>(_ initial: Result, combine: (Result, Self.Element) throws -> Result) rethrows -> Result {}
    @_swift2 func startsWith<Other: Sequence>(_ other: Other) -> Bool {}
    @_swift2 func startsWith<Other: Sequence>(_ other: Other, isEquivalent: (Self.Element, Self.Element) throws -> Bool) rethrows -> Bool {}
    @_swift2 func elementsEqual<Other: Sequence>(_ other: Other, isEquivalent: (Self.Element, Self.Element) throws -> Bool) rethrows -> Bool {}
    @_swift2 func lexicographicalCompare<Other: Sequence>(_ other: Other) -> Bool {}
    @_swift2 func lexicographicalCompare<Other: Sequence>(_ other: Other, isOrderedBefore: (Self.Element, Self.Element) throws -> Bool) rethrows -> Bool {}
}

extension Sequence where Self.Element == String {
    @_swift2 func joinWithSeparator(_ separator: String) -> String {}
}

extension Sequence where Self.Element: Sequence {
    @_swift2 func flatten() -> FlattenSequence<Self> {}
    @_swift2 func joinWithSeparator<Separator: Sequence>(_ separator: Separator) -> JoinedSequence<Self> {}
}

extension Collection {
    @_swift2 func indexOf(_ element: Self.Element) -> Self.Index? {}
    @_swift2 func indexOf(_ predicate: (Self.Element) throws -> Bool) rethrows -> Self.Index? {}
    @_swift2 func prefixUpTo(_ end: Self.Index) -> Self.SubSequence {}
    @_swift2 func prefixThrough(_ position: Self.Index) -> Self.SubSequence {}
    @_swift2 func suffixFrom(_ start: Self.Index) -> Self.SubSequence {}
    @_swift2 func split(_ separator: Self.Element, maxSplit: Int = _, allowEmptySlices: Bool = _) -> [Self.SubSequence] {}
    @_swift2 func split(_ maxSplit: Int, allowEmptySlices: Bool = _, isSeparator: (Self.Element) throws -> Bool) rethrows -> [Self.SubSequence] {}
    @_swift2 func split(allowEmptySlices: Bool = _, isSeparator: (Self.Element) throws -> Bool) rethrows -> [Self.SubSequence] {}
}

extension MutableCollection {
    @_swift2 func sortInPlace() {}
    @_swift2 func sortInPlace(_ isOrderedBefore: (Self.Element, Self.Element) -> Bool) {}
}

extension RangeReplaceableCollection {
    @_swift2 init(count: Int, repeatedValue: Self.Element) {}
    @_swift2 func appendContentsOf<Other: Sequence>(_ elements: Other) where Other.Element == Self.Element {}
    @_swift2 func insert(_ element: Self.Element, atIndex index: Self.Index) {}
    @_swift2 func insertContentsOf<Other: Collection>(_ elements: Other, at index: Self.Index) where Other.Element == Self.Element {}
    @_swift2 func replaceRange<Other: Collection>(_ range: Range<Self.Index>, with elements: Other) where Other.Element == Self.Element {}
    @_swift2 func removeAtIndex(_ index: Self.Index) -> Self.Element {}
    @_swift2 func removeRange(_ range: Range<Self.Index>) {}
    @_swift2 func removeAll(keepCapacity: Bool) {}
}

extension Dictionary {
    @_swift2 func indexForKey(_ key: Key) -> Dictionary<Key, Value>.Index? {}
    @_swift2 func removeValueForKey(_ key: Key) -> Value? {}
    @_swift2 func removeAtIndex(_ index: Dictionary<Key, Value>.Index) -> (Key, Value) {}
    @_swift2 func removeAll(keepCapacity: Bool) {}
}

extension Set {
    @_swift2 func removeAtIndex(_ index: Set<Element>.Index) -> Element {}
    @_swift2 func removeAll(keepCapacity: Bool) {}
}

extension SetAlgebra {
    @_swift2 func intersect(_ other: Self) -> Self {}
    @_swift2 func exclusiveOr(_ other: Self) -> Self {}
    @_swift2 func subtract(_ other: Self) -> Self {}
    @_swift2 func unionInPlace(_ other: Self) {}
    @_swift2 func intersectInPlace(_ other: Self) {}
    @_swift2 func exclusiveOrInPlace(_ other: Self) {}
    @_swift2 func subtractInPlace(_ other: Self) {}
    @_swift2 func isSubsetOf(_ other: Self) -> Bool {}
    @_swift2 func isSupersetOf(_ other: Self) -> Bool {}
    @_swift2 func isStrictSubsetOf(_ other: Self) -> Bool {}
    @_swift2 func isStrictSupersetOf(_ other: Self) -> Bool {}
    @_swift2 func isDisjointWith(_ other: Self) -> Bool {}
}

@_swift2 func anyGenerator<Element>(_ body: () -> Element?) -> AnyIterator<Element> {}
@_swift2 func anyGenerator<Base: IteratorProtocol>(_ base: Base) -> AnyIterator<Base.Element> {}

extension AnyIterator {
    @_swift2 init(body: () -> Element?) {}
}

// MARK: Indices and ranges

extension Comparable {
    @_swift2 func successor() -> Self {}
    @_swift2 func predecessor() -> Self {}
    @_swift2 func advancedBy(_ distance: Int) -> Self {}
    @_swift2 func advancedBy(_ distance: Int, limit: Self) -> Self {}
    @_swift2 func distanceTo(_ end: Self) -> Int {}
}

extension Strideable {
    @_swift2 func advancedBy(_ distance: Self.Stride) -> Self {}
    @_swift2 func distanceTo(_ end: Self) -> Self.Stride {}
    @_swift2 func stride(to end: Self, by stride: Self.Stride) -> StrideTo<Self> {}
    @_swift2 func stride(through end: Self, by stride: Self.Stride) -> StrideThrough<Self> {}
}

extension Range {
    @_swift2 init(start: Bound, end: Bound) {}
    @_swift2 var startIndex, endIndex, start, end: Bound
}

extension ClosedRange {
    @_swift2 var start, end: Bound
}

// MARK: Strings

extension String {
    var lowercaseString, uppercaseString, capitalizedString: String
    @_swift2 init(count: Int, repeatedValue: Unicode.Scalar) {}
    @_swift2 static func fromCString(_ pointer: UnsafePointer<CChar>) -> String? {}
}

extension StaticString {
    @_swift2 var stringValue: String
    @_swift2 var byteSize: Int
}

// MARK: Pointers and memory

extension UnsafePointer {
    @_swift2 var memory: Pointee
}

extension UnsafeMutablePointer {
    @_swift2 var memory: Pointee
    @_swift2 static func alloc(_ count: Int) -> UnsafeMutablePointer<Pointee> {}
}

extension AutoreleasingUnsafeMutablePointer {
    @_swift2 var memory: Pointee
}

@_swift2 func sizeof<T>(_ type: T.Type) -> Int {}
@_swift2 func strideof<T>(_ type: T.Type) -> Int {}
@_swift2 func alignof<T>(_ type: T.Type) -> Int {}
@_swift2 func sizeofValue<T>(_ value: T) -> Int {}
@_swift2 func strideofValue<T>(_ value: T) -> Int {}
@_swift2 func alignofValue<T>(_ value: T) -> Int {}
@_swift2 func unsafeBitCast<T, U>(_ value: T, _ type: U.Type) -> U {}
@_swift2 func unsafeAddressOf(_ object: AnyObject) -> UnsafeRawPointer {}
@_swift2 func withUnsafePointer<T, Result>(_ value: inout T, _ body: (UnsafePointer<T>) throws -> Result) rethrows -> Result {}
@_swift2 func withUnsafeMutablePointer<T, Result>(_ value: inout T, _ body: (UnsafeMutablePointer<T>) throws -> Result) rethrows -> Result {}

// MARK: Foundation's members of String, where NSString's have other types or no defaults

extension String {
    @_swift2 func rangeOfString(_ value: String, options: String.CompareOptions = _, range: Range<String.Index>? = _, locale: Locale? = _) -> Range<String.Index>? {}
    @_swift2 func rangeOfCharacterFromSet(_ value: CharacterSet, options: String.CompareOptions = _, range: Range<String.Index>? = _) -> Range<String.Index>? {}
    @_swift2 func stringByReplacingOccurrencesOfString(_ value: String, withString: String, options: String.CompareOptions = _, range: Range<String.Index>? = _) -> String {}
    @_swift2 func stringByReplacingCharactersInRange(_ value: Range<String.Index>, withString: String) -> String {}
    @_swift2 func substringFromIndex(_ value: String.Index) -> String {}
    @_swift2 func substringToIndex(_ value: String.Index) -> String {}
    @_swift2 func substringWithRange(_ value: Range<String.Index>) -> String {}
    @_swift2 func lineRangeForRange(_ value: Range<String.Index>) -> Range<String.Index> {}
    @_swift2 func paragraphRangeForRange(_ value: Range<String.Index>) -> Range<String.Index> {}
    @_swift2 func rangeOfComposedCharacterSequenceAtIndex(_ value: String.Index) -> Range<String.Index> {}
    @_swift2 func rangeOfComposedCharacterSequencesForRange(_ value: Range<String.Index>) -> Range<String.Index> {}
    @_swift2 func localizedStandardRangeOfString(_ value: String) -> Range<String.Index>? {}
    @_swift2 func commonPrefixWithString(_ value: String, options: String.CompareOptions = _) -> String {}
    @_swift2 func containsString(_ value: String) -> Bool {}
    @_swift2 func cStringUsingEncoding(_ value: String.Encoding) -> [CChar]? {}
    @_swift2 func stringByAppendingFormat(_ format: String, _ arguments: CVarArg...) -> String {}
    @_swift2 func enumerateSubstringsInRange(_ value: Range<String.Index>, options: String.EnumerationOptions, _ body: @escaping (String?, Range<String.Index>, Range<String.Index>, inout Bool) -> Void) {}
}

// MARK: Core Graphics

@_swift2 func CGPointMake(_ x: CGFloat, _ y: CGFloat) -> CGPoint {}
@_swift2 func CGSizeMake(_ width: CGFloat, _ height: CGFloat) -> CGSize {}
@_swift2 func CGVectorMake(_ dx: CGFloat, _ dy: CGFloat) -> CGVector {}
@_swift2 func CGRectMake(_ x: CGFloat, _ y: CGFloat, _ width: CGFloat, _ height: CGFloat) -> CGRect {}
@_swift2 func CGBitmapContextCreate(_ data: _Unknown, _ width: Int, _ height: Int, _ bits: Int, _ row: Int, _ space: CGColorSpace?, _ info: UInt32) -> CGContext? {}
@_swift2 let CGPointZero: CGPoint
@_swift2 let CGSizeZero: CGSize
@_swift2 let CGRectZero: CGRect
@_swift2 let CGAffineTransformIdentity: CGAffineTransform
@_swift2 let UIEdgeInsetsZero: UIEdgeInsets
