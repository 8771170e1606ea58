"
The code of a method. My last literal is the binding of my class, and the one before it my MethodProperties.
"
Class {
	#name : 'CompiledMethod',
	#superclass : 'CompiledCode',
	#type : 'compiledMethod',
	#category : 'Kernel-Classes'
}

{ #category : 'accessing' }
CompiledMethod >> method [
	^ self
]

{ #category : 'accessing' }
CompiledMethod >> methodClass [
	^ (self literalAt: self numLiterals) value
]

{ #category : 'accessing' }
CompiledMethod >> properties [
	"A method that a host has made may have only its selector there."
	| literal |
	literal := self literalAt: self numLiterals - 1.
	^ literal isSymbol ifTrue: [MethodProperties new selector: literal] ifFalse: [literal]
]

{ #category : 'accessing' }
CompiledMethod >> selector [
	^ self properties selector
]

{ #category : 'accessing' }
CompiledMethod >> category [
	^ self properties category
]

{ #category : 'accessing' }
CompiledMethod >> protocol [
	^ self category
]

{ #category : 'accessing' }
CompiledMethod >> sourceCode [
	^ self properties source
]

{ #category : 'accessing' }
CompiledMethod >> getSource [
	^ self sourceCode
]

{ #category : 'accessing' }
CompiledMethod >> pragmas [
	^ self properties pragmas
]

{ #category : 'accessing' }
CompiledMethod >> pragmaAt: aSymbol [
	^ self pragmas detect: [:each | each selector == aSymbol] ifNone: [nil]
]

{ #category : 'accessing' }
CompiledMethod >> hasPragmaNamed: aSymbol [
	^ (self pragmaAt: aSymbol) notNil
]

{ #category : 'testing' }
CompiledMethod >> isCompiledMethod [
	^ true
]

{ #category : 'evaluating' }
CompiledMethod >> valueWithReceiver: anObject arguments: anArray [
	^ anObject withArgs: anArray executeMethod: self
]

{ #category : 'the JIT' }
CompiledMethod >> jitDisable [
	"From now on only the interpreter runs me and my blocks, also where I am running already."
	<primitive: 'primitiveDisable' module: 'DoradoJit'>
	^ self primitiveFailed
]

{ #category : 'the JIT' }
CompiledMethod >> jitEnable [
	<primitive: 'primitiveEnable' module: 'DoradoJit'>
	^ self primitiveFailed
]

{ #category : 'the JIT' }
CompiledMethod >> isJitted [
	"Whether I run as JavaScript at the moment."
	<primitive: 'primitiveIsJitted' module: 'DoradoJit'>
	^ false
]

{ #category : 'the JIT' }
CompiledMethod >> jitSource [
	"The JavaScript that the JIT has made of me, or nil."
	<primitive: 'primitiveSource' module: 'DoradoJit'>
	^ nil
]

{ #category : 'printing' }
CompiledMethod >> printOn: aStream [
	aStream print: self methodClass; nextPutAll: '>>'; print: self selector
]
