"
The root of all classes. It understands next to nothing, which makes it the superclass for proxies: they catch the
rest in doesNotUnderstand:.
"
Class {
	#name : 'ProtoObject',
	#superclass : 'nil',
	#category : 'Kernel'
}

{ #category : 'comparing' }
ProtoObject >> == anObject [
	<primitive: 110>
	^ self primitiveFailed
]

{ #category : 'comparing' }
ProtoObject >> ~~ anObject [
	<primitive: 169>
	^ (self == anObject) not
]

{ #category : 'comparing' }
ProtoObject >> identityHash [
	<primitive: 75>
	^ self primitiveFailed
]

{ #category : 'testing' }
ProtoObject >> isNil [
	^ false
]

{ #category : 'testing' }
ProtoObject >> notNil [
	^ true
]

{ #category : 'testing' }
ProtoObject >> ifNil: aBlock [
	^ self
]

{ #category : 'testing' }
ProtoObject >> ifNotNil: aBlock [
	^ aBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> ifNil: nilBlock ifNotNil: aBlock [
	^ aBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> ifNotNil: aBlock ifNil: nilBlock [
	^ aBlock cull: self
]

{ #category : 'class membership' }
ProtoObject >> class [
	<primitive: 111>
	^ self primitiveFailed
]

{ #category : 'initialization' }
ProtoObject >> initialize [
	"Sent to every object that new makes."
]

{ #category : 'reflection' }
ProtoObject >> become: anObject [
	"Swap identities: whatever pointed to either now points to the other."
	{self} elementsExchangeIdentityWith: {anObject}
]

{ #category : 'reflection' }
ProtoObject >> becomeForward: anObject [
	"Make whatever points to me point to anObject."
	{self} elementsForwardIdentityTo: {anObject}
]

{ #category : 'reflection' }
ProtoObject >> withArgs: arguments executeMethod: aMethod [
	<primitive: 188>
	^ self primitiveFailed
]

{ #category : 'error handling' }
ProtoObject >> doesNotUnderstand: aMessage [
	^ MessageNotUnderstood new message: aMessage; receiver: self; signal
]

{ #category : 'error handling' }
ProtoObject >> primitiveFailed [
	^ PrimitiveFailed signal: thisContext sender printString , ' failed'
]

{ #category : 'error handling' }
ProtoObject >> mustBeBoolean [
	"The VM found me where a branch needs true or false, and has already stepped past the branch."
	^ NonBooleanReceiver new object: self; signal
]

{ #category : 'error handling' }
ProtoObject >> cannotInterpret: aMessage [
	^ Error signal: 'a class without methods cannot look up ' , aMessage selector printString
]
