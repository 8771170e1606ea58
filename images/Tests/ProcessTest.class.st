"
Processes, semaphores and delays. No test depends on how fast anything runs.
"
Class {
	#name : 'ProcessTest',
	#superclass : 'LibraryTest',
	#instVars : [ 'log' ],
	#category : 'Tests'
}

{ #category : 'running' }
ProcessTest >> setUp [
	log := OrderedCollection new
]

{ #category : 'tests' }
ProcessTest >> testPriorities [
	[log add: 3] forkAt: Processor activePriority - 1.
	[log add: 1] forkAt: Processor activePriority + 1.
	log add: 2.
	self settle.
	self assert: log asArray equals: #(1 2 3)
]

{ #category : 'tests' }
ProcessTest >> testYield [
	#(a b) do: [:each | [2 timesRepeat: [log add: each. Processor yield]] fork].
	self settle.
	self assert: log asArray equals: #(a b a b)
]

{ #category : 'tests' }
ProcessTest >> testChangingPriority [
	([log add: 1] forkAt: 20) priority: 60.
	[[log add: 2] forkAt: 55. Processor activeProcess priority: 50. log add: 3] forkAt: 60.
	self assert: log asArray equals: #(1 2 3)
]

{ #category : 'tests' }
ProcessTest >> testTerminateUnwinds [
	| process |
	process := [[[Semaphore new wait] ensure: [log add: 1]] ifCurtailed: [log add: 2]. log add: 0] forkAt: 20.
	self settle.
	process terminate.
	self assert: log asArray equals: #(1 2).
	self assert: process isTerminated.
	self should: [process resume] raise: Error
]

{ #category : 'tests' }
ProcessTest >> testTerminatingOneself [
	[[Processor terminateActive. log add: 0] ensure: [log add: 1]] forkAndWait.
	[log add: 0] newProcess terminate.
	self assert: log asArray equals: #(1)
]

{ #category : 'tests' }
ProcessTest >> testTerminationCannotBeEscaped [
	| process |
	process := [[self waitAndEscape. log add: 0] ensure: [log add: 1]] fork.
	self settle.
	process terminate.
	self assert: log asArray equals: #(1)
]

{ #category : 'tests' }
ProcessTest >> testTerminationLeavesALockAsItWas [
	| lock waiter granted |
	lock := Semaphore forMutualExclusion.
	lock critical: [
		waiter := [lock critical: [log add: 0]] fork.
		granted := [lock critical: [log add: 0]] fork.
		self settle.
		waiter terminate].
	granted terminate.
	self assert: {lock excessSignals. log size} equals: #(1 0)
]

{ #category : 'tests' }
ProcessTest >> testALockSurvivesAnInterruptedWait [
	| lock process |
	lock := Semaphore new.
	process := [[lock wait] on: Error do: [lock signal]. lock critical: [log add: 1]] fork.
	self settle.
	process signalException: Error new.
	self settle.
	self assert: {lock excessSignals. log size} equals: #(1 1)
]

{ #category : 'tests' }
ProcessTest >> testMutex [
	| mutex |
	mutex := Mutex new.
	#(a b) do: [:each | [mutex critical: [log add: each. Processor yield. mutex critical: [log add: each]]] fork].
	self settle.
	self assert: log asArray equals: #(a a b b)
]

{ #category : 'tests' }
ProcessTest >> testSharedQueue [
	| queue |
	queue := SharedQueue new.
	[1 to: 3 do: [:each | queue nextPut: each]] forkAt: 20.
	self assert: {queue next. queue next. queue next. queue nextOrNil} equals: #(1 2 3 nil)
]

{ #category : 'tests' }
ProcessTest >> testInterruptedWaitGoesOn [
	| gate process |
	gate := Semaphore new.
	process := [gate wait. log add: 3] fork.
	self settle.
	process interruptWith: [log add: 1].
	self settle.
	log add: 2.
	gate signal.
	self settle.
	self assert: log asArray equals: #(1 2 3)
]

{ #category : 'tests' }
ProcessTest >> testDelayLastsAtLeastItsTime [
	self assert: (Time microsecondsToRun: [(Delay forMilliseconds: 3) wait]) >= 3000
]

{ #category : 'tests' }
ProcessTest >> testAShortDelayOvertakesALongOne [
	| sleeper |
	sleeper := [1 day wait. log add: 0] fork.
	self settle.
	1 milliseconds wait.
	sleeper terminate.
	self assert: log isEmpty
]

{ #category : 'tests' }
ProcessTest >> testTimeouts [
	| gate |
	gate := Semaphore new.
	self assert: (gate waitTimeoutMSecs: 1).
	[gate signal] fork.
	self deny: (gate waitTimeoutSeconds: 86400).
	self assert: ([[] repeat] valueWithin: 2 milliseconds onTimeout: [#late]) equals: #late.
	self assert: ([gate wait] valueWithin: 2 milliseconds onTimeout: [#late]) equals: #late.
	self assert: ([#early] valueWithin: 1 day onTimeout: [#late]) equals: #early
]

{ #category : 'tests' }
ProcessTest >> testDynamicVariable [
	DynamicVariable value: 1 during: [
		[log add: DynamicVariable value] forkAndWait.
		log add: DynamicVariable value].
	self assert: log asArray , {DynamicVariable value} equals: #(nil 1 nil)
]

{ #category : 'support' }
ProcessTest >> waitAndEscape [
	[Semaphore new wait] ensure: [^ self]
]
