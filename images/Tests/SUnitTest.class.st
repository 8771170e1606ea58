"
SUnit itself. The samples are not tests by name, so they run only from here.
"
Class {
	#name : 'SUnitTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'accessing' }
SUnitTest >> expectedFailures [
	^ #(sampleKnownFailure)
]

{ #category : 'tests' }
SUnitTest >> testOutcomes [
	| suite |
	suite := TestSuite new.
	#(samplePass sampleFailure sampleMissingException sampleError sampleSkip sampleKnownFailure)
		do: [:each | suite addTest: (self class selector: each)].
	self
		assert: suite run report lines
		equals: #('SUnitTest>>#sampleFailure: TestFailure: Expected 2 but got 1'
			'SUnitTest>>#sampleMissingException: TestFailure: Expected Error to be signalled'
			'SUnitTest>>#sampleError: ZeroDivide: division by zero'
			'5 run, 1 passed, 1 skipped, 1 expected failures, 2 failures, 1 errors')
]

{ #category : 'samples' }
SUnitTest >> samplePass [
	self assert: true
]

{ #category : 'samples' }
SUnitTest >> sampleFailure [
	self assert: 1 equals: 2
]

{ #category : 'samples' }
SUnitTest >> sampleMissingException [
	self should: [1] raise: Error
]

{ #category : 'samples' }
SUnitTest >> sampleError [
	1 / 0
]

{ #category : 'samples' }
SUnitTest >> sampleSkip [
	self skip
]

{ #category : 'samples' }
SUnitTest >> sampleKnownFailure [
	self deny: true
]
