"
A sequence of Unicode characters. A ByteString holds the first 256 of them, and turns into a WideString when it is
given any other. Strings compare by code point.
"
Class {
	#name : 'String',
	#superclass : 'ArrayedCollection',
	#category : 'Text'
}

{ #category : 'instance creation' }
String class >> new: count [
	^ self == String ifTrue: [ByteString basicNew: count] ifFalse: [self basicNew: count]
]

{ #category : 'instance creation' }
String class >> new: count withAll: aCharacter [
	^ ((aCharacter asInteger > 255 ifTrue: [WideString] ifFalse: [self]) new: count) atAllPut: aCharacter
]

{ #category : 'instance creation' }
String class >> value: code [
	^ (Character value: code) asString
]

{ #category : 'instance creation' }
String class >> fromString: aString [
	^ self withAll: aString
]

{ #category : 'constants' }
String class >> cr [
	^ Character cr asString
]

{ #category : 'constants' }
String class >> lf [
	^ Character lf asString
]

{ #category : 'constants' }
String class >> crlf [
	^ self cr , self lf
]

{ #category : 'constants' }
String class >> tab [
	^ Character tab asString
]

{ #category : 'constants' }
String class >> space [
	^ Character space asString
]

{ #category : 'accessing' }
String >> at: index [
	<primitive: 63>
	^ self errorAccessing: index
]

{ #category : 'accessing' }
String >> lines [
	^ Array streamContents: [:lines |
		| stream |
		stream := self readStream.
		[stream atEnd] whileFalse: [lines nextPut: stream nextLine]]
]

{ #category : 'accessing' }
String >> linesDo: aBlock [
	self lines do: aBlock
]

{ #category : 'accessing' }
String >> lineCount [
	^ self lines size
]

{ #category : 'accessing' }
String >> numArgs [
	"As a selector. The answer is -1 if I am none."
	self isBinary ifTrue: [^ 1].
	self isIdentifier ifTrue: [^ 0].
	^ (self isKeyword and: [self keywords allSatisfy: [:each | each allButLast isIdentifier]])
		ifTrue: [self occurrencesOf: $:]
		ifFalse: [-1]
]

{ #category : 'accessing' }
String >> keywords [
	^ self isKeyword
		ifTrue: [(self allButLast splitOn: $:) asArray collect: [:each | each , ':']]
		ifFalse: [{self asString}]
]

{ #category : 'comparing' }
String >> = anObject [
	^ self == anObject or: [anObject isString and: [self size = anObject size and: [(self compareWith: anObject) = 0]]]
]

{ #category : 'comparing' }
String >> < aString [
	^ (self compareWith: aString) < 0
]

{ #category : 'comparing' }
String >> > aString [
	^ (self compareWith: aString) > 0
]

{ #category : 'comparing' }
String >> <= aString [
	^ (self compareWith: aString) <= 0
]

{ #category : 'comparing' }
String >> >= aString [
	^ (self compareWith: aString) >= 0
]

{ #category : 'comparing' }
String >> between: low and: high [
	^ self >= low and: [self <= high]
]

{ #category : 'comparing' }
String >> max: aString [
	^ self > aString ifTrue: [self] ifFalse: [aString]
]

{ #category : 'comparing' }
String >> min: aString [
	^ self < aString ifTrue: [self] ifFalse: [aString]
]

{ #category : 'comparing' }
String >> compare: aString [
	"1, 2 or 3 as I come before, with or after aString, whatever the case."
	^ (self asLowercase compareWith: aString asLowercase) sign + 2
]

{ #category : 'comparing' }
String >> sameAs: aString [
	^ (self compare: aString) = 2
]

{ #category : 'comparing' }
String >> caseInsensitiveLessOrEqual: aString [
	^ (self compare: aString) <= 2
]

{ #category : 'comparing' }
String >> hash [
	"The bootstrap computes the same for its symbol table."
	^ self hashOf: self from: 0
]

{ #category : 'testing' }
String >> isString [
	^ true
]

{ #category : 'testing' }
String >> isLiteral [
	^ true
]

{ #category : 'testing' }
String >> isByteString [
	^ self class isBytes
]

{ #category : 'testing' }
String >> isWideString [
	^ self isByteString not
]

{ #category : 'testing' }
String >> isAsciiString [
	^ self allSatisfy: [:each | each isAscii]
]

{ #category : 'testing' }
String >> isAllDigits [
	^ self notEmpty and: [self allSatisfy: [:each | each isDigit]]
]

{ #category : 'testing' }
String >> isIdentifier [
	^ self notEmpty and: [self first isDigit not and: [self allSatisfy: [:each | each isAlphaNumeric or: [each == $_]]]]
]

{ #category : 'testing' }
String >> isKeyword [
	^ self notEmpty and: [self last == $:]
]

{ #category : 'testing' }
String >> isBinary [
	^ self notEmpty and: [self allSatisfy: [:each | '+-*/\~<>=@%&?,|' includes: each]]
]

{ #category : 'testing' }
String >> isUnary [
	^ self isIdentifier
]

{ #category : 'testing' }
String >> isAllSeparators [
	^ self allSatisfy: [:each | each isSeparator]
]

{ #category : 'searching' }
String >> findString: aString [
	^ self indexOfSubCollection: aString startingAt: 1
]

{ #category : 'searching' }
String >> findString: aString startingAt: start [
	^ self indexOfSubCollection: aString startingAt: start
]

{ #category : 'searching' }
String >> includesSubstring: aString [
	^ aString isEmpty or: [(self findString: aString) > 0]
]

{ #category : 'searching' }
String >> includesSubString: aString [
	^ self includesSubstring: aString
]

{ #category : 'searching' }
String >> includesSubstring: aString caseSensitive: aBoolean [
	^ aBoolean
		ifTrue: [self includesSubstring: aString]
		ifFalse: [self asLowercase includesSubstring: aString asLowercase]
]

{ #category : 'searching' }
String >> occurrencesOfString: aString [
	^ (self piecesBetween: aString) size - 1
]

{ #category : 'searching' }
String >> match: aString [
	"I am a pattern, in which * stands for any characters and # for one. Case does not matter."
	| here there star resumption |
	here := there := 1.
	[there <= aString size] whileTrue: [
		| wanted |
		wanted := self at: here ifAbsent: [nil].
		wanted == $*
			ifTrue: [star := here. resumption := there. here := here + 1]
			ifFalse: [
				(wanted notNil and: [wanted == $# or: [wanted asLowercase == (aString at: there) asLowercase]])
					ifTrue: [here := here + 1. there := there + 1]
					ifFalse: [
						star ifNil: [^ false].
						here := star + 1.
						there := resumption := resumption + 1]]].
	^ (self copyFrom: here) allSatisfy: [:each | each == $*]
]

{ #category : 'splitting and joining' }
String >> substrings [
	^ ((self splitOn: [:each | each isSeparator]) reject: [:each | each isEmpty]) asArray
]

{ #category : 'splitting and joining' }
String >> substrings: separators [
	^ ((self splitOn: [:each | separators asString includes: each]) reject: [:each | each isEmpty]) asArray
]

{ #category : 'splitting and joining' }
String >> subStrings: separators [
	^ self substrings: separators
]

{ #category : 'splitting and joining' }
String >> findTokens: separators [
	^ (self substrings: (separators isCharacter ifTrue: [separators] ifFalse: [String withAll: separators])) asOrderedCollection
]

{ #category : 'splitting and joining' }
String >> join: pieces [
	^ pieces joinUsing: self
]

{ #category : 'copying' }
String >> , aCollection [
	| count |
	aCollection class == self class ifFalse: [
		aCollection isCollection ifFalse: [^ self error: 'cannot append ' , aCollection briefString , ' to a string'].
		^ super , aCollection].
	count := self size.
	^ (self species new: count + aCollection size)
		primitiveReplaceFrom: 1 to: count with: self startingAt: 1;
		primitiveReplaceFrom: count + 1 to: count + aCollection size with: aCollection startingAt: 1
]

{ #category : 'copying' }
String >> collect: aBlock [
	"An Array, if the answers are not all characters."
	| results |
	results := self asArray collect: aBlock.
	^ (results allSatisfy: [:each | each isCharacter]) ifTrue: [self species withAll: results] ifFalse: [results]
]

{ #category : 'copying' }
String >> trimBoth [
	^ self trimBoth: [:each | each isSeparator]
]

{ #category : 'copying' }
String >> trimBoth: aBlock [
	^ (self trimLeft: aBlock) trimRight: aBlock
]

{ #category : 'copying' }
String >> trimLeft [
	^ self trimLeft: [:each | each isSeparator]
]

{ #category : 'copying' }
String >> trimLeft: aBlock [
	^ self allButFirst: (self findFirst: [:each | (aBlock value: each) not]) - 1 \\ (self size + 1)
]

{ #category : 'copying' }
String >> trimRight [
	^ self trimRight: [:each | each isSeparator]
]

{ #category : 'copying' }
String >> trimRight: aBlock [
	^ self first: (self findLast: [:each | (aBlock value: each) not])
]

{ #category : 'copying' }
String >> trim [
	^ self trimBoth
]

{ #category : 'copying' }
String >> trimmed [
	^ self trimBoth
]

{ #category : 'copying' }
String >> withBlanksTrimmed [
	^ self trimBoth
]

{ #category : 'copying' }
String >> withoutPrefix: prefix [
	^ (self beginsWith: prefix) ifTrue: [self allButFirst: prefix size] ifFalse: [self]
]

{ #category : 'copying' }
String >> withoutSuffix: suffix [
	^ (self endsWith: suffix) ifTrue: [self allButLast: suffix size] ifFalse: [self]
]

{ #category : 'copying' }
String >> padLeftTo: width [
	^ self padLeftTo: width with: Character space
]

{ #category : 'copying' }
String >> padLeftTo: width with: aCharacter [
	^ (String new: (width - self size max: 0) withAll: aCharacter) , self
]

{ #category : 'copying' }
String >> padRightTo: width [
	^ self padRightTo: width with: Character space
]

{ #category : 'copying' }
String >> padRightTo: width with: aCharacter [
	^ self , (String new: (width - self size max: 0) withAll: aCharacter)
]

{ #category : 'copying' }
String >> truncateTo: width [
	^ self first: (width min: self size)
]

{ #category : 'copying' }
String >> repeat: count [
	^ String streamContents: [:stream | count timesRepeat: [stream nextPutAll: self]]
]

{ #category : 'copying' }
String >> surroundedBy: aString [
	^ aString , self , aString
]

{ #category : 'copying' }
String >> withCRs [
	^ self copyReplacing: $\ withObject: Character cr
]

{ #category : 'copying' }
String >> withUnixLineEndings [
	^ (self copyReplaceAll: String crlf with: String lf) copyReplacing: Character cr withObject: Character lf
]

{ #category : 'copying' }
String >> format: values [
	"'{1} and {2}' format: #(3 4), or '{name}' with a Dictionary. A backslash takes the next character for itself."
	| template |
	template := self readStream.
	^ String streamContents: [:result |
		template do: [:each |
			each == ${
				ifTrue: [
					| key |
					key := template upTo: $}.
					result nextPutAll: (values at: (values isDictionary ifTrue: [key] ifFalse: [key asNumber])) asString]
				ifFalse: [result nextPut: ((each == $\ and: [template atEnd not]) ifTrue: [template next] ifFalse: [each])]]]
]

{ #category : 'copying' }
String >> contractTo: width [
	"Three dots stand for what is left out of the middle."
	self size <= width ifTrue: [^ self].
	^ width < 5 ifTrue: [self first: width] ifFalse: [(self first: width - 2 // 2) , '...' , (self last: width - 3 // 2)]
]

{ #category : 'copying' }
String >> withoutTrailingBlanks [
	^ self trimRight
]

{ #category : 'copying' }
String >> withSeparatorsCompacted [
	^ ' ' join: self substrings
]

{ #category : 'copying' }
String >> onlyLetters [
	^ self select: [:each | each isLetter]
]

{ #category : 'copying' }
String >> expandMacros [
	^ self expandMacrosWithArguments: #()
]

{ #category : 'copying' }
String >> expandMacrosWith: first [
	^ self expandMacrosWithArguments: {first}
]

{ #category : 'copying' }
String >> expandMacrosWith: first with: second [
	^ self expandMacrosWithArguments: {first. second}
]

{ #category : 'copying' }
String >> expandMacrosWith: first with: second with: third [
	^ self expandMacrosWithArguments: {first. second. third}
]

{ #category : 'copying' }
String >> expandMacrosWithArguments: arguments [
	"<1p> prints the first argument and <1s> displays it; <n> ends a line and <t> is a tab."
	| template |
	template := self readStream.
	^ String streamContents: [:result |
		[result nextPutAll: (template upTo: $<). template atEnd] whileFalse: [
			| macro |
			macro := template upTo: $>.
			macro last asLowercase caseOf: {
				[$n] -> [result lf].
				[$t] -> [result tab].
				[$p] -> [result print: (arguments at: macro asInteger)].
				[$s] -> [result display: (arguments at: macro asInteger)]}]]
]

{ #category : 'converting' }
String >> asString [
	^ self
]

{ #category : 'converting' }
String >> asSymbol [
	^ Symbol intern: self
]

{ #category : 'converting' }
String >> asUppercase [
	^ self collect: [:each | each asUppercase]
]

{ #category : 'converting' }
String >> asLowercase [
	^ self collect: [:each | each asLowercase]
]

{ #category : 'converting' }
String >> capitalized [
	^ self isEmpty ifTrue: [self] ifFalse: [self first asUppercase asString , self allButFirst]
]

{ #category : 'converting' }
String >> uncapitalized [
	^ self isEmpty ifTrue: [self] ifFalse: [self first asLowercase asString , self allButFirst]
]

{ #category : 'converting' }
String >> asNumber [
	^ Number readFrom: self ifFail: [self error: self briefString , ' is not a number']
]

{ #category : 'converting' }
String >> asFloat [
	^ self asNumber asFloat
]

{ #category : 'converting' }
String >> asInteger [
	"The first integer in me, or nil."
	| start |
	start := self findFirst: [:each | each isDigit].
	start = 0 ifTrue: [^ nil].
	(self at: start - 1 ifAbsent: [nil]) == $- ifTrue: [start := start - 1].
	^ Integer readFrom: (self copyFrom: start)
]

{ #category : 'converting' }
String >> asCharacter [
	^ self first
]

{ #category : 'converting' }
String >> asByteArray [
	^ self collect: [:each | each value] as: ByteArray
]

{ #category : 'converting' }
String >> asWideString [
	^ WideString withAll: self
]

{ #category : 'converting' }
String >> utf8Encoded [
	^ UTF8 encode: self
]

{ #category : 'converting' }
String >> asFileReference [
	^ FileReference path: self asString
]

{ #category : 'converting' }
String >> asDate [
	^ Date fromString: self
]

{ #category : 'converting' }
String >> asTime [
	^ Time fromString: self
]

{ #category : 'converting' }
String >> asDateAndTime [
	^ DateAndTime fromString: self
]

{ #category : 'converting' }
String >> adaptToNumber: aNumber andSend: selector [
	^ self error: selector printString , ' needs a number, not ' , self briefString
]

{ #category : 'converting' }
String >> asCamelCase [
	^ '' join: (self substrings collect: [:each | each capitalized])
]

{ #category : 'converting' }
String >> asSignedInteger [
	^ self asInteger
]

{ #category : 'converting' }
String >> asUnsignedInteger [
	^ self asInteger ifNotNil: [:value | value abs]
]

{ #category : 'converting' }
String >> translateToUppercase [
	self replace: [:each | each asUppercase]
]

{ #category : 'converting' }
String >> translateToLowercase [
	self replace: [:each | each asLowercase]
]

{ #category : 'printing' }
String >> printOn: aStream [
	aStream nextPut: $'.
	self do: [:each |
		each == $' ifTrue: [aStream nextPut: each].
		aStream nextPut: each].
	aStream nextPut: $'
]

{ #category : 'printing' }
String >> displayString [
	^ self asString
]

{ #category : 'printing' }
String >> putOn: aStream [
	aStream nextPutAll: self
]

{ #category : 'private' }
String >> combine: selector with: anObject [
	^ self doesNotUnderstand: (Message selector: selector argument: anObject)
]

{ #category : 'private' }
String >> speciesWith: aCollection [
	^ (aCollection isString and: [aCollection isWideString]) ifTrue: [WideString] ifFalse: [self species]
]

{ #category : 'private' }
String >> compareWith: aString [
	"Negative, zero or positive."
	<primitive: 158>
	aString isString ifFalse: [^ self error: 'cannot compare a string with ' , aString briefString].
	1 to: (self size min: aString size) do: [:index |
		(self at: index) == (aString at: index) ifFalse: [^ (self at: index) value - (aString at: index) value]].
	^ self size - aString size
]

{ #category : 'private' }
String >> hashOf: aString from: seed [
	<primitive: 'primitiveStringHash' module: 'MiscPrimitivePlugin'>
	^ aString inject: seed into: [:hash :each | (hash + each value) hashMultiply]
]
