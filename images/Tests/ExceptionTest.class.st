"
Handling exceptions, and unwinding.
"
Class {
	#name : 'ExceptionTest',
	#superclass : 'LibraryTest',
	#instVars : [ 'log' ],
	#category : 'Tests'
}

{ #category : 'running' }
ExceptionTest >> setUp [
	log := OrderedCollection new
]

{ #category : 'tests' }
ExceptionTest >> testReturn [
	self assert: ([Error signal. 1] on: Error do: [:error | 2]) equals: 2.
	self assert: ([Error signal. 1] on: Error do: [:error | error return: 3. 4]) equals: 3.
	self assert: ([1] on: Error do: [2]) equals: 1
]

{ #category : 'tests' }
ExceptionTest >> testSelection [
	self assert: ([[1 / 0] on: NotFound do: [1]] on: NotFound , ArithmeticError do: [2]) equals: 2.
	self assert: ([1 / 0] on: NotFound do: [1] on: ZeroDivide do: [2]) equals: 2
]

{ #category : 'tests' }
ExceptionTest >> testRetryDoesNotDeepenTheStack [
	[log add: thisContext stack size. log size < 4 ifTrue: [Error signal]] on: Error do: [:error | error retry].
	self assert: log third equals: log fourth.
	self assert: ([Error signal] on: Error do: [:error | error retryUsing: [7]]) equals: 7
]

{ #category : 'tests' }
ExceptionTest >> testResume [
	self assert: ([(Warning signal) + 1] on: Warning do: [:warning | warning resume: 2]) equals: 3.
	self
		assert: ([nil foo + 1] on: MessageNotUnderstood do: [:error | error resume: error message selector size])
		equals: 4.
	self assert: Notification signal equals: nil.
	self should: [[Error signal] on: Error do: [:error | error resume: 1]] raise: Error
]

{ #category : 'tests' }
ExceptionTest >> testPassAndOuter [
	self
		assert: ([[Warning signal + 1] on: Warning do: [:warning | warning pass. 0]] on: Warning do: [:warning | warning resume: 1])
		equals: 2.
	self
		assert: ([[Warning signal + 1] on: Warning do: [:warning | warning outer * 10]] on: Warning do: [:warning | warning resume: 3])
		equals: 30.
	self
		assert: ([[Warning signal + 1] on: Warning do: [:warning | warning resume: warning outer * 10]] on: Warning do: [:warning | warning resume: 3])
		equals: 31.
	self assert: ([Notification signal. 5] on: Notification do: [:note | note pass]) equals: 5.
	self deny: ([Notification signal] on: Notification do: [:note | note isNested])
]

{ #category : 'tests' }
ExceptionTest >> testResignalAs [
	self
		assert: ([[1 / 0] on: NotFound do: [#inner]] on: ZeroDivide do: [:error | error resignalAs: NotFound new])
		equals: #inner
]

{ #category : 'tests' }
ExceptionTest >> testAHandlerRunsOutsideItsOwnProtection [
	self
		assert: ([[[1 / 0] on: NotFound do: [#inner]] on: Error do: [NotFound signal]] on: NotFound do: [#outer])
		equals: #outer.
	self assert: ([1 / 0] on: Error do: [[1 / 0] on: Error do: [#nested]]) equals: #nested
]

{ #category : 'tests' }
ExceptionTest >> testTheHandlerRunsBeforeUnwinding [
	[[[Error signal] ensure: [log add: 2]] ifCurtailed: [log add: 3]] on: Error do: [log add: 1].
	[log add: 4] ifCurtailed: [log add: 5].
	self assert: log asArray equals: #(1 2 3 4)
]

{ #category : 'tests' }
ExceptionTest >> testUnwindBlocksHaveTheirOwnHandlers [
	self
		assert: ([[Error signal: 'first'] ensure: [Error signal: 'second']] on: Error do: [:error | error messageText])
		equals: 'second'.
	self
		assert: ([[[1 / 0] on: NotFound do: [#inner]] ensure: [NotFound signal]] on: Error do: [:error | error class])
		equals: NotFound
]

{ #category : 'tests' }
ExceptionTest >> testReturningThroughEnsure [
	self assert: self returnThroughEnsure equals: 1.
	self assert: log asArray equals: #(inner outer).
	self assert: self returnFromEnsure equals: 2
]

{ #category : 'tests' }
ExceptionTest >> testReturningFromADeadMethod [
	self should: [self blockThatReturns value] raise: BlockCannotReturn
]

{ #category : 'tests' }
ExceptionTest >> testAHandledExceptionIsSpent [
	self should: [([Error signal] on: Error do: [:error | error]) retry] raise: Error
]

{ #category : 'tests' }
ExceptionTest >> testUnhandledError [
	[[1 / 0] on: UnhandledError do: [:error | log add: error exception class]] forkAndWait.
	self assert: log asArray equals: {ZeroDivide}
]

{ #category : 'tests' }
ExceptionTest >> testDescriptions [
	{[nil foo]. [#(1) at: 2]. [self error: 'Oops']. [Error signal]. [3 ifTrue: [4]]. [[:x | x] value]}
		do: [:each | each on: Error do: [:error | log add: error description]].
	self
		assert: log asArray
		equals: #('MessageNotUnderstood: nil does not understand #foo'
			'SubscriptOutOfBounds: index 2 is out of bounds'
			'Error: Oops'
			'Error'
			'NonBooleanReceiver: a condition must be true or false, not 3'
			'Error: this block takes 1 argument, not 0')
]

{ #category : 'support' }
ExceptionTest >> returnThroughEnsure [
	[[^ 1] ensure: [log add: #inner]] ensure: [log add: #outer]
]

{ #category : 'support' }
ExceptionTest >> returnFromEnsure [
	[^ 1] ensure: [^ 2]
]

{ #category : 'support' }
ExceptionTest >> blockThatReturns [
	^ [^ 1]
]
