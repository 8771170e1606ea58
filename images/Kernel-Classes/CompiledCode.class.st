"
A header, literals, and then bytecodes of the Sista set. Indexing me reaches the bytes, from initialPC on; objectAt:
reaches the header and the literals.
"
Class {
	#name : 'CompiledCode',
	#superclass : 'Object',
	#type : 'compiledMethod',
	#category : 'Kernel-Classes'
}

{ #category : 'instance creation' }
CompiledCode class >> newMethod: byteCount header: anInteger [
	<primitive: 79>
	^ self primitiveFailed
]

{ #category : 'accessing' }
CompiledCode >> objectAt: index [
	<primitive: 68>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'accessing' }
CompiledCode >> objectAt: index put: anObject [
	<primitive: 69>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'accessing' }
CompiledCode >> header [
	^ self objectAt: 1
]

{ #category : 'accessing' }
CompiledCode >> numArgs [
	^ (self header bitShift: -24) bitAnd: 15
]

{ #category : 'accessing' }
CompiledCode >> numTemps [
	^ (self header bitShift: -18) bitAnd: 63
]

{ #category : 'accessing' }
CompiledCode >> numLiterals [
	^ self header bitAnd: 16r7FFF
]

{ #category : 'accessing' }
CompiledCode >> frameSize [
	^ (self header anyMask: 16r20000) ifTrue: [56] ifFalse: [16]
]

{ #category : 'accessing' }
CompiledCode >> initialPC [
	^ (self numLiterals + 1) * Smalltalk wordSize + 1
]

{ #category : 'accessing' }
CompiledCode >> primitive [
	(self header anyMask: 16r10000) ifFalse: [^ 0].
	^ (self at: self initialPC + 1) + ((self at: self initialPC + 2) * 256)
]

{ #category : 'accessing' }
CompiledCode >> bytecodes [
	^ ((self initialPC to: self size) collect: [:index | self at: index]) asByteArray
]

{ #category : 'accessing' }
CompiledCode >> literalAt: index [
	^ self objectAt: index + 1
]

{ #category : 'accessing' }
CompiledCode >> literalAt: index put: anObject [
	^ self objectAt: index + 1 put: anObject
]

{ #category : 'accessing' }
CompiledCode >> literals [
	^ (1 to: self numLiterals) collect: [:index | self literalAt: index]
]

{ #category : 'accessing' }
CompiledCode >> refersTo: anObject [
	^ self literals allButLast anySatisfy: [:each |
		each == anObject or: [each class == CompiledBlock and: [each refersTo: anObject]]]
]

{ #category : 'copying' }
CompiledCode >> deepCopyUsing: copies [
	^ self
]
