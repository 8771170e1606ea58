"
My one instance, Smalltalk, holds the global variables, and stands for the image as a whole.

At start-up it obeys these arguments, in order, and then quits: --load FILE, --eval EXPRESSION, and --test, which runs
every TestCase. With any other arguments it idles until its host gives it something to do.
"
Class {
	#name : 'SystemDictionary',
	#superclass : 'IdentityDictionary',
	#classVars : [ 'StartUpList' ],
	#category : 'System'
}

{ #category : 'accessing' }
SystemDictionary >> at: key put: anObject [
	(self declare: key asSymbol) value: anObject.
	^ anObject
]

{ #category : 'accessing' }
SystemDictionary >> globals [
	^ self
]

{ #category : 'accessing' }
SystemDictionary >> compiler [
	^ Compiler new
]

{ #category : 'accessing' }
SystemDictionary >> classNamed: aString [
	^ self at: aString asSymbol ifPresent: [:value | value isClass ifTrue: [value]]
]

{ #category : 'accessing' }
SystemDictionary >> hasClassNamed: aString [
	^ (self classNamed: aString) notNil
]

{ #category : 'accessing' }
SystemDictionary >> allClasses [
	^ (self associations select: [:each | each value isClass and: [each value name == each key]] thenCollect: [:each | each value])
		sorted: [:a :b | a name <= b name]
]

{ #category : 'accessing' }
SystemDictionary >> allClassesDo: aBlock [
	self allClasses do: aBlock
]

{ #category : 'accessing' }
SystemDictionary >> classNames [
	^ self allClasses collect: [:each | each name]
]

{ #category : 'accessing' }
SystemDictionary >> allMethods [
	^ self allClasses flatCollect: [:each | each methods , each class methods]
]

{ #category : 'accessing' }
SystemDictionary >> implementorsOf: aSymbol [
	^ self allMethods select: [:each | each selector == aSymbol]
]

{ #category : 'accessing' }
SystemDictionary >> sendersOf: aSymbol [
	^ self allMethods select: [:each | each refersTo: aSymbol]
]

{ #category : 'the VM' }
SystemDictionary >> version [
	^ 'Dorado Smalltalk'
]

{ #category : 'the VM' }
SystemDictionary >> wordSize [
	^ 8
]

{ #category : 'the VM' }
SystemDictionary >> getSystemAttribute: index [
	<primitive: 149>
	^ nil
]

{ #category : 'the VM' }
SystemDictionary >> arguments [
	^ Array streamContents: [:stream |
		| argument |
		[(argument := self getSystemAttribute: stream position + 2) isNil]
			whileFalse: [stream nextPut: argument asByteArray decoded]]
]

{ #category : 'the VM' }
SystemDictionary >> imageName [
	^ self primitiveImageName asByteArray decoded
]

{ #category : 'the VM' }
SystemDictionary >> imageName: path [
	self primitiveImageName: path utf8Encoded asString
]

{ #category : 'the VM' }
SystemDictionary >> getenv: name [
	^ (self primitiveGetenv: name) ifNotNil: [:value | value asByteArray decoded]
]

{ #category : 'the VM' }
SystemDictionary >> vmParameterAt: index [
	<primitive: 254>
	^ self primitiveFailed
]

{ #category : 'the VM' }
SystemDictionary >> specialObjectsArray [
	<primitive: 129>
	^ self primitiveFailed
]

{ #category : 'memory' }
SystemDictionary >> garbageCollect [
	"Answer the number of bytes that are left."
	<primitive: 130>
	^ self primitiveFailed
]

{ #category : 'memory' }
SystemDictionary >> garbageCollectMost [
	<primitive: 131>
	^ self primitiveFailed
]

{ #category : 'memory' }
SystemDictionary >> growMemoryBy: bytes [
	"Answer whether there is that much room now."
	^ (self primitiveGrowBy: bytes) notNil
]

{ #category : 'starting and stopping' }
SystemDictionary >> boot [
	"The first method that a bootstrapped image runs."
	Transcript := TranscriptStream new.
	Display := DisplayScreen new.
	Sensor := InputSensor new.
	StartUpList := {FileStream. Delay. DisplayScreen. Random. LowSpaceWatcher}.
	[[Processor relinquishProcessorForMicroseconds: 50000] repeat] forkAt: Processor lowestPriority named: 'idle'.
	self startUp.
	Processor terminateActive
]

{ #category : 'starting and stopping' }
SystemDictionary >> startUp [
	StartUpList do: [:each | each startUp].
	(#('--load' '--eval' '--test') includes: (self getSystemAttribute: 2)) ifTrue: [self obey: self arguments readStream]
]

{ #category : 'starting and stopping' }
SystemDictionary >> addToStartUpList: aClass [
	"It is sent startUp whenever a saved image resumes."
	(StartUpList includes: aClass) ifFalse: [StartUpList := StartUpList copyWith: aClass]
]

{ #category : 'starting and stopping' }
SystemDictionary >> removeFromStartUpList: aClass [
	StartUpList := StartUpList copyWithout: aClass
]

{ #category : 'starting and stopping' }
SystemDictionary >> snapshot: save andQuit: quit [
	"Answer true in the saved image, when that resumes, and false here."
	(save and: [self primitiveSnapshot]) ifTrue: [
		self startUp.
		^ true].
	quit ifTrue: [self exit: 0].
	^ false
]

{ #category : 'starting and stopping' }
SystemDictionary >> saveAs: path [
	self imageName: path.
	^ self snapshot: true andQuit: false
]

{ #category : 'starting and stopping' }
SystemDictionary >> exit: status [
	<primitive: 113>
	^ self primitiveFailed
]

{ #category : 'starting and stopping' }
SystemDictionary >> exitSuccess [
	self exit: 0
]

{ #category : 'starting and stopping' }
SystemDictionary >> exitFailure [
	self exit: 1
]

{ #category : 'starting and stopping' }
SystemDictionary >> quit [
	self exit: 0
]

{ #category : 'starting and stopping' }
SystemDictionary >> quitPrimitive [
	self exit: 0
]

{ #category : 'copying' }
SystemDictionary >> shallowCopy [
	^ self
]

{ #category : 'printing' }
SystemDictionary >> printOn: aStream [
	aStream nextPutAll: 'Smalltalk'
]

{ #category : 'private' }
SystemDictionary >> obey: options [
	| workspace status |
	workspace := Workspace new.
	status := 1.
	[[options atEnd] whileFalse: [self obey: options next from: options in: workspace].
	status := 0] ensure: [self exit: status]
]

{ #category : 'private' }
SystemDictionary >> obey: option from: options in: workspace [
	| result |
	option = '--test' ifTrue: [
		result := TestCase allTests run.
		Transcript show: result report.
		^ result hasPassed ifFalse: [self exitFailure]].
	((#('--load' '--eval') includes: option) and: [options atEnd not])
		ifFalse: [^ self error: 'expected --test, --load FILE or --eval EXPRESSION, but found ' , option].
	option = '--eval' ifTrue: [^ (workspace evaluate: options next) printNl].
	options next asFileReference fileInTo: workspace
]

{ #category : 'private' }
SystemDictionary >> primitiveSnapshot [
	<primitive: 97>
	^ FileError signal: 'cannot save the image'
]

{ #category : 'private' }
SystemDictionary >> primitiveImageName [
	<primitive: 121>
	^ self primitiveFailed
]

{ #category : 'private' }
SystemDictionary >> primitiveImageName: aString [
	<primitive: 121>
	^ self primitiveFailed
]

{ #category : 'private' }
SystemDictionary >> primitiveGetenv: name [
	<primitive: 'primitiveGetenv'>
	^ nil
]

{ #category : 'private' }
SystemDictionary >> primitiveGrowBy: bytes [
	<primitive: 180>
	^ nil
]
