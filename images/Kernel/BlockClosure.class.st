"
Code in square brackets, with the variables around it. My indexed slots hold the values that were copied from outside.
The VM knows the order of my variables, and makes instances only of FullBlockClosure.
"
Class {
	#name : 'BlockClosure',
	#superclass : 'Object',
	#type : 'variable',
	#instVars : [ 'outerContext', 'compiledBlock', 'numArgs' ],
	#category : 'Kernel'
}

{ #category : 'accessing' }
BlockClosure >> numArgs [
	^ numArgs
]

{ #category : 'accessing' }
BlockClosure >> argumentCount [
	^ numArgs
]

{ #category : 'accessing' }
BlockClosure >> outerContext [
	^ outerContext
]

{ #category : 'accessing' }
BlockClosure >> compiledBlock [
	^ compiledBlock
]

{ #category : 'accessing' }
BlockClosure >> home [
	^ outerContext home
]

{ #category : 'accessing' }
BlockClosure >> method [
	^ compiledBlock method
]

{ #category : 'evaluating' }
BlockClosure >> value [
	<primitive: 207>
	^ self errorArgumentCount: 0
]

{ #category : 'evaluating' }
BlockClosure >> value: first [
	<primitive: 207>
	^ self errorArgumentCount: 1
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second [
	<primitive: 207>
	^ self errorArgumentCount: 2
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third [
	<primitive: 207>
	^ self errorArgumentCount: 3
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third value: fourth [
	<primitive: 207>
	^ self errorArgumentCount: 4
]

{ #category : 'evaluating' }
BlockClosure >> valueWithArguments: anArray [
	<primitive: 208>
	anArray class == Array ifFalse: [^ self valueWithArguments: (Array withAll: anArray)].
	^ self errorArgumentCount: anArray size
]

{ #category : 'evaluating' }
BlockClosure >> valueWithPossibleArgs: anArray [
	^ self valueWithArguments: ((1 to: numArgs) collect: [:index | anArray at: index ifAbsent: [nil]])
]

{ #category : 'evaluating' }
BlockClosure >> valueNoContextSwitch [
	<primitive: 209>
	^ self errorArgumentCount: 0
]

{ #category : 'evaluating' }
BlockClosure >> cull: first [
	"Evaluate with as many of the arguments as I take."
	^ numArgs = 0 ifTrue: [self value] ifFalse: [self value: first]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second [
	^ numArgs < 2 ifTrue: [self cull: first] ifFalse: [self value: first value: second]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second cull: third [
	^ numArgs < 3 ifTrue: [self cull: first cull: second] ifFalse: [self value: first value: second value: third]
]

{ #category : 'evaluating' }
BlockClosure >> valueWithExit [
	^ self value: [^ nil]
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third value: fourth value: fifth [
	^ self valueWithArguments: {first. second. third. fourth. fifth}
]

{ #category : 'control' }
BlockClosure >> whileTrue [
	^ [self value] whileTrue
]

{ #category : 'control' }
BlockClosure >> whileFalse [
	^ [self value] whileFalse
]

{ #category : 'control' }
BlockClosure >> whileTrue: aBlock [
	^ [self value] whileTrue: [aBlock value]
]

{ #category : 'control' }
BlockClosure >> whileFalse: aBlock [
	^ [self value] whileFalse: [aBlock value]
]

{ #category : 'control' }
BlockClosure >> whileNil: aBlock [
	^ [self value isNil] whileTrue: [aBlock value]
]

{ #category : 'control' }
BlockClosure >> whileNotNil: aBlock [
	^ [self value notNil] whileTrue: [aBlock value]
]

{ #category : 'control' }
BlockClosure >> doWhileTrue: conditionBlock [
	^ [self value. conditionBlock value] whileTrue
]

{ #category : 'control' }
BlockClosure >> doWhileFalse: conditionBlock [
	^ [self value. conditionBlock value] whileFalse
]

{ #category : 'control' }
BlockClosure >> repeat [
	[self value] repeat
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptionSelector do: handlerBlock [
	"The primitive always fails. It is the mark by which Exception finds this context."
	<primitive: 199>
	^ self value
]

{ #category : 'exceptions' }
BlockClosure >> on: firstSelector do: firstBlock on: secondSelector do: secondBlock [
	^ self
		on: firstSelector , secondSelector
		do: [:exception | ((firstSelector handles: exception) ifTrue: [firstBlock] ifFalse: [secondBlock]) cull: exception]
]

{ #category : 'exceptions' }
BlockClosure >> ensure: aBlock [
	"Evaluate aBlock after me, however I end. The primitive is a mark, and Context>>runUnwindBlock knows the
	temporaries."
	<primitive: 198>
	| done result |
	result := self valueNoContextSwitch.
	done ifNil: [
		done := true.
		aBlock value].
	^ result
]

{ #category : 'exceptions' }
BlockClosure >> ifCurtailed: aBlock [
	"Evaluate aBlock only if I am cut short. See ensure:."
	<primitive: 198>
	| done result |
	result := self valueNoContextSwitch.
	done := true.
	^ result
]

{ #category : 'exceptions' }
BlockClosure >> ifError: aBlock [
	^ self on: Error do: [:error | aBlock cull: error]
]

{ #category : 'exceptions' }
BlockClosure >> assert [
	self assert: self
]

{ #category : 'scheduling' }
BlockClosure >> newProcess [
	"A process that will evaluate me once it is resumed."
	^ Process for: self priority: Processor activePriority
]

{ #category : 'scheduling' }
BlockClosure >> newProcessWith: arguments [
	^ [self valueWithArguments: arguments] newProcess
]

{ #category : 'scheduling' }
BlockClosure >> fork [
	^ self newProcess resume
]

{ #category : 'scheduling' }
BlockClosure >> forkAt: priority [
	^ (Process for: self priority: priority) resume
]

{ #category : 'scheduling' }
BlockClosure >> forkNamed: aString [
	^ (self newProcess name: aString) resume
]

{ #category : 'scheduling' }
BlockClosure >> forkAt: priority named: aString [
	^ ((Process for: self priority: priority) name: aString) resume
]

{ #category : 'scheduling' }
BlockClosure >> forkAndWait [
	| done |
	done := Semaphore new.
	[self ensure: [done signal]] fork.
	done wait
]

{ #category : 'scheduling' }
BlockClosure >> valueWithin: aDuration onTimeout: timeoutBlock [
	"If I have not ended in time, abandon me and answer the value of timeoutBlock."
	| process timeout watchdog running |
	process := Processor activeProcess.
	timeout := TimedOut new.
	running := true.
	watchdog := [
		aDuration asDelay wait.
		process interruptWith: [running ifTrue: [timeout signal]]] newProcess.
	watchdog priority: Processor timingPriority - 1.
	^ [[watchdog resume. self value] ensure: [running := false. watchdog terminate]]
		on: TimedOut
		do: [:exception | exception == timeout ifTrue: [exception retryUsing: timeoutBlock] ifFalse: [exception pass]]
]

{ #category : 'timing' }
BlockClosure >> timeToRun [
	^ Duration microseconds: (Time microsecondsToRun: self)
]

{ #category : 'timing' }
BlockClosure >> millisecondsToRun [
	^ Time millisecondsToRun: self
]

{ #category : 'timing' }
BlockClosure >> bench [
	"Run me for a second, and say how often that was."
	| start count elapsed |
	start := Time microsecondClockValue.
	count := 0.
	[self value.
	count := count + 1.
	(elapsed := Time microsecondClockValue - start) < 1000000] whileTrue.
	^ ((count * 1000000 / elapsed) printShowingDecimalPlaces: 1) , ' per second'
]

{ #category : 'testing' }
BlockClosure >> isBlock [
	^ true
]

{ #category : 'testing' }
BlockClosure >> isClosure [
	^ true
]

{ #category : 'copying' }
BlockClosure >> deepCopyUsing: copies [
	^ self
]

{ #category : 'printing' }
BlockClosure >> printOn: aStream [
	aStream nextPutAll: '[] in '; print: self method
]

{ #category : 'sorting' }
BlockClosure >> ascending [
	^ SortFunction key: self ascending: true
]

{ #category : 'sorting' }
BlockClosure >> descending [
	^ SortFunction key: self ascending: false
]

{ #category : 'private' }
BlockClosure >> errorArgumentCount: count [
	^ self error: 'this block takes ' , numArgs printString , (numArgs = 1 ifTrue: [' argument'] ifFalse: [' arguments'])
		, ', not ' , count printString
]
