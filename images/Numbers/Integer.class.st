"
Whole numbers of any size. SmallIntegers become large ones, and large ones small again, as the results require.

The methods here are the general case. They work on signs and magnitudes, with the help of the LargeIntegers plugin.
"
Class {
	#name : 'Integer',
	#superclass : 'Number',
	#category : 'Numbers'
}

{ #category : 'instance creation' }
Integer class >> new [
	^ self shouldNotImplement
]

{ #category : 'instance creation' }
Integer class >> readFrom: source ifFail: aBlock [
	^ ((NumberReader on: source) nextInBase: 10) ifNil: [aBlock value]
]

{ #category : 'primes' }
Integer class >> primesUpTo: limit [
	| isComposite |
	isComposite := ByteArray new: (limit max: 0).
	^ Array streamContents: [:primes |
		2 to: limit do: [:candidate |
			(isComposite at: candidate) = 0 ifTrue: [
				primes nextPut: candidate.
				candidate * candidate to: limit by: candidate do: [:multiple | isComposite at: multiple put: 1]]]]
]

{ #category : 'arithmetic' }
Integer >> + aNumber [
	aNumber isFloat ifTrue: [^ self asFloat + aNumber].
	aNumber isInteger ifFalse: [^ aNumber adaptToInteger: self andSend: #+].
	^ self negative == aNumber negative ifTrue: [self digitAdd: aNumber] ifFalse: [self digitSubtract: aNumber]
]

{ #category : 'arithmetic' }
Integer >> - aNumber [
	aNumber isFloat ifTrue: [^ self asFloat - aNumber].
	aNumber isInteger ifFalse: [^ aNumber adaptToInteger: self andSend: #-].
	^ self negative == aNumber negative ifTrue: [self digitSubtract: aNumber] ifFalse: [self digitAdd: aNumber]
]

{ #category : 'arithmetic' }
Integer >> * aNumber [
	aNumber isFloat ifTrue: [^ self asFloat * aNumber].
	aNumber isInteger ifFalse: [^ aNumber adaptToInteger: self andSend: #*].
	^ self digitMultiply: aNumber negative: self negative ~~ aNumber negative
]

{ #category : 'arithmetic' }
Integer >> / aNumber [
	aNumber isFloat ifTrue: [^ self asFloat / aNumber].
	aNumber isInteger ifFalse: [^ aNumber adaptToInteger: self andSend: #/].
	^ Fraction numerator: self denominator: aNumber
]

{ #category : 'arithmetic' }
Integer >> // aNumber [
	| quotient |
	aNumber isInteger ifFalse: [^ super // aNumber].
	aNumber = 0 ifTrue: [^ ZeroDivide signalWithDividend: self].
	quotient := self quo: aNumber.
	^ (self negative ~~ aNumber negative and: [quotient * aNumber ~= self]) ifTrue: [quotient - 1] ifFalse: [quotient]
]

{ #category : 'arithmetic' }
Integer >> \\ aNumber [
	^ aNumber = 0 ifTrue: [ZeroDivide signalWithDividend: self] ifFalse: [super \\ aNumber]
]

{ #category : 'arithmetic' }
Integer >> quo: aNumber [
	aNumber isInteger ifFalse: [^ super quo: aNumber].
	aNumber = 0 ifTrue: [^ ZeroDivide signalWithDividend: self].
	^ ((self digitDivide: aNumber negative: self negative ~~ aNumber negative) at: 1) normalize
]

{ #category : 'comparing' }
Integer >> = aNumber [
	aNumber isInteger ifTrue: [^ (self compareTo: aNumber) = 0].
	^ aNumber isNumber and: [aNumber compare: #= withExact: self]
]

{ #category : 'comparing' }
Integer >> < aNumber [
	^ aNumber isInteger ifTrue: [(self compareTo: aNumber) < 0] ifFalse: [self compare: #< with: aNumber]
]

{ #category : 'comparing' }
Integer >> > aNumber [
	^ aNumber isInteger ifTrue: [(self compareTo: aNumber) > 0] ifFalse: [self compare: #> with: aNumber]
]

{ #category : 'comparing' }
Integer >> <= aNumber [
	^ aNumber isInteger ifTrue: [(self compareTo: aNumber) <= 0] ifFalse: [self compare: #<= with: aNumber]
]

{ #category : 'comparing' }
Integer >> >= aNumber [
	^ aNumber isInteger ifTrue: [(self compareTo: aNumber) >= 0] ifFalse: [self compare: #>= with: aNumber]
]

{ #category : 'comparing' }
Integer >> hash [
	^ (self \\ 268435399) hashMultiply
]

{ #category : 'comparing' }
Integer >> hashMultiply [
	"Scatter my low 28 bits."
	^ (self bitAnd: 16rFFFFFFF) * 1664525 bitAnd: 16rFFFFFFF
]

{ #category : 'bits' }
Integer >> bitAnd: anInteger [
	"Negative numbers behave as in two's complement, with ones to the left without end."
	anInteger isInteger ifFalse: [^ self error: 'bits need an integer, not ' , anInteger briefString].
	self negative ifFalse: [
		^ anInteger negative ifTrue: [self - (self bitAnd: anInteger bitInvert)] ifFalse: [self digitBitAnd: anInteger]].
	^ anInteger negative
		ifTrue: [(self bitInvert bitOr: anInteger bitInvert) bitInvert]
		ifFalse: [anInteger bitAnd: self]
]

{ #category : 'bits' }
Integer >> bitOr: anInteger [
	^ self - (self bitAnd: anInteger) + anInteger
]

{ #category : 'bits' }
Integer >> bitXor: anInteger [
	^ self - ((self bitAnd: anInteger) * 2) + anInteger
]

{ #category : 'bits' }
Integer >> bitShift: count [
	count isInteger ifFalse: [^ self error: 'a shift needs an integer, not ' , count briefString].
	self = 0 ifTrue: [^ 0].
	count >= 0 ifTrue: [^ self digitShift: count].
	self negative ifTrue: [^ (self bitInvert bitShift: count) bitInvert].
	^ count negated >= self highBit ifTrue: [0] ifFalse: [self digitShift: count]
]

{ #category : 'bits' }
Integer >> bitInvert [
	^ -1 - self
]

{ #category : 'bits' }
Integer >> bitClear: mask [
	^ self bitAnd: mask bitInvert
]

{ #category : 'bits' }
Integer >> bitAt: index [
	^ (self bitShift: 1 - index) bitAnd: 1
]

{ #category : 'bits' }
Integer >> bitAt: index put: bit [
	^ (self bitClear: 1 << (index - 1)) bitOr: bit << (index - 1)
]

{ #category : 'bits' }
Integer >> << count [
	^ self bitShift: count
]

{ #category : 'bits' }
Integer >> >> count [
	^ self bitShift: 0 - count
]

{ #category : 'bits' }
Integer >> & anInteger [
	^ self bitAnd: anInteger
]

{ #category : 'bits' }
Integer >> | anInteger [
	^ self bitOr: anInteger
]

{ #category : 'bits' }
Integer >> allMask: mask [
	^ (self bitAnd: mask) = mask
]

{ #category : 'bits' }
Integer >> anyMask: mask [
	^ (self bitAnd: mask) ~= 0
]

{ #category : 'bits' }
Integer >> noMask: mask [
	^ (self bitAnd: mask) = 0
]

{ #category : 'bits' }
Integer >> highBit [
	"The index, from 1, of my highest one."
	^ self negative
		ifTrue: [DomainError signal: 'a negative number has no highest bit']
		ifFalse: [self highBitOfMagnitude]
]

{ #category : 'bits' }
Integer >> lowBit [
	^ (self bitAnd: self negated) highBit
]

{ #category : 'bits' }
Integer >> bitCount [
	^ (self printStringBase: 2) occurrencesOf: $1
]

{ #category : 'bits' }
Integer >> digitAt: index [
	"A byte of my magnitude, lowest first."
	^ self abs >> (index - 1 * 8) bitAnd: 255
]

{ #category : 'bits' }
Integer >> digitLength [
	^ self highBitOfMagnitude + 7 // 8 max: 1
]

{ #category : 'functions' }
Integer >> factorial [
	^ self < 0 ifTrue: [DomainError signal: 'a negative number has no factorial'] ifFalse: [1 productThrough: self]
]

{ #category : 'functions' }
Integer >> take: count [
	"In how many ways count things can be chosen among so many."
	^ (count between: 0 and: self) ifTrue: [(self - count + 1 productThrough: self) // count factorial] ifFalse: [0]
]

{ #category : 'functions' }
Integer >> gcd: anInteger [
	| a b rest |
	a := self abs.
	b := anInteger abs.
	[b = 0] whileFalse: [
		rest := a \\ b.
		a := b.
		b := rest].
	^ a
]

{ #category : 'functions' }
Integer >> lcm: anInteger [
	^ self = 0 ifTrue: [0] ifFalse: [(self // (self gcd: anInteger) * anInteger) abs]
]

{ #category : 'functions' }
Integer >> raisedTo: exponent modulo: modulus [
	| result |
	result := 1 \\ modulus.
	exponent highBit to: 1 by: -1 do: [:bit |
		result := result * result \\ modulus.
		(exponent bitAt: bit) = 1 ifTrue: [result := result * self \\ modulus]].
	^ result
]

{ #category : 'functions' }
Integer >> sqrt [
	"Exact if I am a square."
	| root |
	self highBitOfMagnitude <= 52 ifTrue: [
		root := self asFloat sqrt.
		^ root truncated squared = self ifTrue: [root truncated] ifFalse: [root]].
	root := self sqrtFloor.
	root squared = self ifTrue: [^ root].
	^ self highBit > 1000 ifTrue: [root asFloat] ifFalse: [self asFloat sqrt]
]

{ #category : 'functions' }
Integer >> sqrtFloor [
	| guess better |
	self = 0 ifTrue: [^ 0].
	guess := 1 bitShift: (self highBit + 1) // 2.
	[(better := (guess + (self // guess)) // 2) < guess] whileTrue: [guess := better].
	^ guess
]

{ #category : 'functions' }
Integer >> ln [
	| excess |
	excess := self highBitOfMagnitude - 1000.
	^ excess > 0 ifTrue: [(self >> excess) ln + (excess * 2 ln)] ifFalse: [super ln]
]

{ #category : 'functions' }
Integer >> atRandom [
	^ Random default nextInteger: self
]

{ #category : 'functions' }
Integer >> atRandom: aRandom [
	^ aRandom nextInteger: self
]

{ #category : 'functions' }
Integer >> binomial: count [
	^ self take: count
]

{ #category : 'functions' }
Integer >> nextPrime [
	| candidate |
	candidate := self + 1 max: 2.
	[candidate isPrime] whileFalse: [candidate := candidate + 1].
	^ candidate
]

{ #category : 'functions' }
Integer >> reciprocalModulo: modulus [
	"Euclid's algorithm, on pairs of a remainder and the multiple of me that leaves it."
	| a b |
	a := {modulus. 0}.
	b := {self \\ modulus. 1}.
	[b first = 0] whileFalse: [b := a - (a first // b first * (a := b))].
	^ a first = 1 ifTrue: [a second \\ modulus] ifFalse: [DomainError signal: 'there is no such reciprocal']
]

{ #category : 'rounding' }
Integer >> truncated [
	^ self
]

{ #category : 'rounding' }
Integer >> floor [
	^ self
]

{ #category : 'rounding' }
Integer >> ceiling [
	^ self
]

{ #category : 'rounding' }
Integer >> rounded [
	^ self
]

{ #category : 'rounding' }
Integer >> round: places [
	^ places >= 0 ifTrue: [self] ifFalse: [super round: places]
]

{ #category : 'testing' }
Integer >> isInteger [
	^ true
]

{ #category : 'testing' }
Integer >> isLiteral [
	^ true
]

{ #category : 'testing' }
Integer >> isPowerOfTwo [
	^ self > 0 and: [self noMask: self - 1]
]

{ #category : 'testing' }
Integer >> isPrime [
	"Miller and Rabin's test. With these witnesses it is certain below 3e24, and all but certain above."
	| witnesses |
	self < 2 ifTrue: [^ false].
	witnesses := #(2 3 5 7 11 13 17 19 23 29 31 37 41).
	witnesses do: [:each | self \\ each = 0 ifTrue: [^ self = each]].
	self < 100000000 ifFalse: [^ witnesses allSatisfy: [:each | self isStrongProbablePrimeTo: each]].
	43 to: self sqrt truncated by: 2 do: [:divisor | self \\ divisor = 0 ifTrue: [^ false]].
	^ true
]

{ #category : 'testing' }
Integer >> isPerfectSquare [
	^ self >= 0 and: [self sqrtFloor squared = self]
]

{ #category : 'enumerating' }
Integer >> timesRepeat: aBlock [
	1 to: self do: [:each | aBlock value]
]

{ #category : 'converting' }
Integer >> numerator [
	^ self
]

{ #category : 'converting' }
Integer >> denominator [
	^ 1
]

{ #category : 'converting' }
Integer >> asCharacter [
	^ Character value: self
]

{ #category : 'converting' }
Integer >> asFloat [
	^ Float nearestTo: self over: 1
]

{ #category : 'converting' }
Integer >> asScaledDecimal [
	^ self asScaledDecimal: 0
]

{ #category : 'converting' }
Integer >> adaptToFraction: aFraction andSend: selector [
	^ aFraction perform: selector with: (Fraction basicNew setNumerator: self denominator: 1)
]

{ #category : 'printing' }
Integer >> printOn: aStream [
	aStream nextPutAll: (self printStringBase: 10)
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base [
	aStream nextPutAll: (self printStringBase: base)
]

{ #category : 'printing' }
Integer >> printString [
	^ self printStringBase: 10
]

{ #category : 'printing' }
Integer >> printString: base [
	^ self printStringBase: base
]

{ #category : 'printing' }
Integer >> radix: base [
	^ self printStringBase: base
]

{ #category : 'printing' }
Integer >> printStringRadix: base [
	^ (self < 0 ifTrue: ['-'] ifFalse: ['']) , base printString , 'r' , (self abs printStringBase: base)
]

{ #category : 'printing' }
Integer >> storeStringBase: base [
	^ self printStringRadix: base
]

{ #category : 'printing' }
Integer >> printStringHex [
	^ self printStringBase: 16
]

{ #category : 'printing' }
Integer >> hex [
	^ self printStringRadix: 16
]

{ #category : 'printing' }
Integer >> printStringBase: base [
	"Split me in the middle, so that most of the divisions are short."
	| half power high |
	(base between: 2 and: 36) ifFalse: [^ self error: 'a base must be between 2 and 36'].
	self negative ifTrue: [^ '-' , (self negated printStringBase: base)].
	half := self highBit // base highBit // 2.
	power := base raisedToInteger: half.
	high := self // power.
	^ (high printStringBase: base) , ((self - (high * power) printStringBase: base) padLeftTo: half with: $0)
]

{ #category : 'printing' }
Integer >> printPaddedWith: aCharacter to: width [
	^ self printPaddedWith: aCharacter to: width base: 10
]

{ #category : 'printing' }
Integer >> printPaddedWith: aCharacter to: width base: base [
	(self < 0 and: [aCharacter = $0]) ifTrue: [^ '-' , (self negated printPaddedWith: $0 to: width - 1 base: base)].
	^ (self printStringBase: base) padLeftTo: width with: aCharacter
]

{ #category : 'printing' }
Integer >> printStringPadded: width [
	^ self printPaddedWith: $0 to: width
]

{ #category : 'printing' }
Integer >> asStringWithCommas [
	self < 0 ifTrue: [^ '-' , self negated asStringWithCommas].
	^ self < 1000
		ifTrue: [self printString]
		ifFalse: [(self // 1000) asStringWithCommas , ',' , (self \\ 1000 printStringPadded: 3)]
]

{ #category : 'printing' }
Integer >> printStringRoman [
	| rest |
	rest := self.
	^ String streamContents: [:stream |
		#(1000 M 900 CM 500 D 400 CD 100 C 90 XC 50 L 40 XL 10 X 9 IX 5 V 4 IV 1 I) pairsDo: [:worth :letters |
			[rest >= worth] whileTrue: [
				stream nextPutAll: letters.
				rest := rest - worth]]]
]

{ #category : 'printing' }
Integer >> numberOfDigits [
	^ self abs printString size
]

{ #category : 'printing' }
Integer >> decimalDigitLength [
	^ self numberOfDigits
]

{ #category : 'printing' }
Integer >> printString: base paddedWith: aCharacter to: width [
	^ self printPaddedWith: aCharacter to: width base: base
]

{ #category : 'printing' }
Integer >> printStringLength: width [
	^ self printStringLength: width padded: false
]

{ #category : 'printing' }
Integer >> printStringLength: width padded: withZeros [
	^ self printPaddedWith: (withZeros ifTrue: [$0] ifFalse: [Character space]) to: width
]

{ #category : 'benchmarks' }
Integer >> benchFib [
	"Measures sends: the answer is the number of times that this method ran."
	self < 2 ifTrue: [^ 1].
	^ (self - 1) benchFib + (self - 2) benchFib + 1
]

{ #category : 'benchmarks' }
Integer >> benchmark [
	"Measures bytecodes: sieve the primes below 8190, so many times over. Each round is taken as half a million."
	| count |
	self timesRepeat: [
		| candidates |
		candidates := Array new: 8190 withAll: true.
		count := 0.
		2 to: 8190 do: [:number |
			(candidates at: number) ifTrue: [
				| multiple |
				count := count + 1.
				multiple := number + number.
				[multiple <= 8190] whileTrue: [
					candidates at: multiple put: false.
					multiple := multiple + number]]]].
	^ count
]

{ #category : 'benchmarks' }
Integer >> tinyBenchmarks [
	"0 tinyBenchmarks"
	| rounds sieveTime depth sends sendTime |
	rounds := 1.
	[(sieveTime := Time microsecondsToRun: [rounds benchmark]) < 500000] whileTrue: [rounds := rounds * 2].
	depth := 24.
	[(sendTime := Time microsecondsToRun: [sends := depth benchFib]) < 500000] whileTrue: [depth := depth + 2].
	^ (rounds * 500000 * 1000000 // sieveTime) asStringWithCommas , ' bytecodes/sec; '
		, (sends * 1000000 // sendTime) asStringWithCommas , ' sends/sec'
]

{ #category : 'private' }
Integer >> productThrough: last [
	| middle |
	self >= last ifTrue: [^ self = last ifTrue: [self] ifFalse: [1]].
	middle := (self + last) // 2.
	^ (self productThrough: middle) * (middle + 1 productThrough: last)
]

{ #category : 'private' }
Integer >> isStrongProbablePrimeTo: witness [
	| twos power |
	twos := (self - 1) lowBit - 1.
	power := witness raisedTo: self - 1 >> twos modulo: self.
	power = 1 ifTrue: [^ true].
	twos timesRepeat: [
		power = (self - 1) ifTrue: [^ true].
		power := power * power \\ self].
	^ false
]

{ #category : 'private' }
Integer >> compareTo: anInteger [
	self negative == anInteger negative ifFalse: [^ self negative ifTrue: [-1] ifFalse: [1]].
	^ self negative ifTrue: [anInteger digitCompare: self] ifFalse: [self digitCompare: anInteger]
]

{ #category : 'private' }
Integer >> normalize [
	^ self
]

{ #category : 'private' }
Integer >> digitAdd: anInteger [
	<primitive: 'primDigitAdd' module: 'LargeIntegers'>
	^ OutOfMemory signal
]

{ #category : 'private' }
Integer >> digitSubtract: anInteger [
	<primitive: 'primDigitSubtract' module: 'LargeIntegers'>
	^ OutOfMemory signal
]

{ #category : 'private' }
Integer >> digitMultiply: anInteger negative: aBoolean [
	<primitive: 'primDigitMultiplyNegative' module: 'LargeIntegers'>
	^ OutOfMemory signal
]

{ #category : 'private' }
Integer >> digitDivide: anInteger negative: aBoolean [
	<primitive: 'primDigitDivNegative' module: 'LargeIntegers'>
	^ OutOfMemory signal
]

{ #category : 'private' }
Integer >> digitCompare: anInteger [
	<primitive: 'primDigitCompare' module: 'LargeIntegers'>
	^ self primitiveFailed
]

{ #category : 'private' }
Integer >> digitBitAnd: anInteger [
	<primitive: 'primDigitBitAnd' module: 'LargeIntegers'>
	^ OutOfMemory signal
]

{ #category : 'private' }
Integer >> digitShift: count [
	<primitive: 'primDigitBitShiftMagnitude' module: 'LargeIntegers'>
	^ OutOfMemory signal
]
