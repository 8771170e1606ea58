"
A Unicode code point. Characters take no space, so equal ones are identical. Beyond Latin-1, Dorado's own tables of
Unicode say what is a letter and what its other case is.
"
Class {
	#name : 'Character',
	#superclass : 'Magnitude',
	#type : 'immediate',
	#category : 'Text'
}

{ #category : 'instance creation' }
Character class >> new [
	^ self shouldNotImplement
]

{ #category : 'instance creation' }
Character class >> value: code [
	<primitive: 170>
	^ self error: code briefString , ' is not the code of a character'
]

{ #category : 'instance creation' }
Character class >> codePoint: code [
	^ self value: code
]

{ #category : 'instance creation' }
Character class >> digitValue: digit [
	^ '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' at: digit + 1
]

{ #category : 'constants' }
Character class >> null [
	^ self value: 0
]

{ #category : 'constants' }
Character class >> backspace [
	^ self value: 8
]

{ #category : 'constants' }
Character class >> tab [
	^ self value: 9
]

{ #category : 'constants' }
Character class >> lf [
	^ self value: 10
]

{ #category : 'constants' }
Character class >> linefeed [
	^ self lf
]

{ #category : 'constants' }
Character class >> newPage [
	^ self value: 12
]

{ #category : 'constants' }
Character class >> cr [
	^ self value: 13
]

{ #category : 'constants' }
Character class >> escape [
	^ self value: 27
]

{ #category : 'constants' }
Character class >> space [
	^ self value: 32
]

{ #category : 'constants' }
Character class >> delete [
	^ self value: 127
]

{ #category : 'constants' }
Character class >> nbsp [
	^ self value: 160
]

{ #category : 'accessing' }
Character >> value [
	<primitive: 171>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> codePoint [
	^ self value
]

{ #category : 'accessing' }
Character >> asciiValue [
	^ self value
]

{ #category : 'accessing' }
Character >> digitValue [
	"From 0 to 35, or -1 for what is no digit in any base."
	self isDigit ifTrue: [^ self value - $0 value].
	^ (self value < 128 and: [self isLetter]) ifTrue: [self asUppercase value - $A value + 10] ifFalse: [-1]
]

{ #category : 'comparing' }
Character >> = anObject [
	<primitive: 110>
	^ false
]

{ #category : 'comparing' }
Character >> < aCharacter [
	^ self value < aCharacter asInteger
]

{ #category : 'comparing' }
Character >> > aCharacter [
	^ self value > aCharacter asInteger
]

{ #category : 'comparing' }
Character >> <= aCharacter [
	^ self value <= aCharacter asInteger
]

{ #category : 'comparing' }
Character >> >= aCharacter [
	^ self value >= aCharacter asInteger
]

{ #category : 'comparing' }
Character >> hash [
	^ self value
]

{ #category : 'comparing' }
Character >> identityHash [
	^ self value
]

{ #category : 'testing' }
Character >> isCharacter [
	^ true
]

{ #category : 'testing' }
Character >> isLiteral [
	^ self value between: 33 and: 126
]

{ #category : 'testing' }
Character >> isAscii [
	^ self value < 128
]

{ #category : 'testing' }
Character >> isDigit [
	^ self value between: 48 and: 57
]

{ #category : 'testing' }
Character >> isLetter [
	^ self value < 128 ifTrue: [(self value bitOr: 32) between: 97 and: 122] ifFalse: [self primitiveIsLetter]
]

{ #category : 'testing' }
Character >> isAlphaNumeric [
	^ self isLetter or: [self isDigit]
]

{ #category : 'testing' }
Character >> isUppercase [
	^ self asLowercase ~~ self
]

{ #category : 'testing' }
Character >> isLowercase [
	^ self asUppercase ~~ self or: [self value = 223]
]

{ #category : 'testing' }
Character >> isVowel [
	^ 'aeiouAEIOU' includes: self
]

{ #category : 'testing' }
Character >> isSeparator [
	^ self value = 32 or: [self value between: 9 and: 13]
]

{ #category : 'testing' }
Character >> isLineEnd [
	^ self value = 10 or: [self value = 13]
]

{ #category : 'testing' }
Character >> isPunctuation [
	^ '!"#%&''()*,-./:;?@[\]_{}' includes: self
]

{ #category : 'converting' }
Character >> asInteger [
	<primitive: 171>
	^ self primitiveFailed
]

{ #category : 'converting' }
Character >> asCharacter [
	^ self
]

{ #category : 'converting' }
Character >> asString [
	^ String new: 1 withAll: self
]

{ #category : 'converting' }
Character >> asSymbol [
	^ self asString asSymbol
]

{ #category : 'converting' }
Character >> asUppercase [
	self value > 127 ifTrue: [^ self primitiveUppercase].
	^ (self value between: 97 and: 122) ifTrue: [Character value: self value - 32] ifFalse: [self]
]

{ #category : 'converting' }
Character >> asLowercase [
	self value > 127 ifTrue: [^ self primitiveLowercase].
	^ (self value between: 65 and: 90) ifTrue: [Character value: self value + 32] ifFalse: [self]
]

{ #category : 'converting' }
Character >> to: last [
	^ (self value to: last value) collect: [:code | Character value: code]
]

{ #category : 'converting' }
Character >> split: aString [
	^ aString splitOn: self
]

{ #category : 'converting' }
Character >> join: pieces [
	^ self asString join: pieces
]

{ #category : 'copying' }
Character >> shallowCopy [
	^ self
]

{ #category : 'printing' }
Character >> printOn: aStream [
	(self value > 32 and: [(self value between: 127 and: 160) not]) ifTrue: [^ aStream nextPut: $$; nextPut: self].
	aStream nextPutAll: 'Character '.
	#(space cr lf tab escape null)
		detect: [:name | (Character perform: name) == self]
		ifFound: [:name | aStream nextPutAll: name]
		ifNone: [aStream nextPutAll: 'value: '; print: self value]
]

{ #category : 'printing' }
Character >> displayString [
	^ self asString
]

{ #category : 'printing' }
Character >> storeOn: aStream [
	self isLiteral
		ifTrue: [aStream print: self]
		ifFalse: [aStream nextPut: $(; nextPutAll: 'Character value: '; print: self value; nextPut: $)]
]

{ #category : 'printing' }
Character >> putOn: aStream [
	aStream nextPut: self
]

{ #category : 'private' }
Character >> primitiveIsLetter [
	"Other VMs know only Latin-1, by the code below."
	<primitive: 'primitiveIsLetter' module: 'DoradoUnicode'>
	^ (self value between: 192 and: 255) and: [(self value bitOr: 32) ~= 247]
]

{ #category : 'private' }
Character >> primitiveUppercase [
	<primitive: 'primitiveUppercase' module: 'DoradoUnicode'>
	^ ((self value between: 224 and: 254) and: [self isLetter])
		ifTrue: [Character value: self value - 32]
		ifFalse: [self]
]

{ #category : 'private' }
Character >> primitiveLowercase [
	<primitive: 'primitiveLowercase' module: 'DoradoUnicode'>
	^ ((self value between: 192 and: 222) and: [self isLetter])
		ifTrue: [Character value: self value + 32]
		ifFalse: [self]
]
