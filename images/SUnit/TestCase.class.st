"
Each of a subclass's methods whose name begins with test is a test. It runs in a fresh instance, between setUp and
tearDown.

	StackTest suite run
"
Class {
	#name : 'TestCase',
	#superclass : 'Object',
	#instVars : [ 'testSelector' ],
	#category : 'SUnit'
}

{ #category : 'instance creation' }
TestCase class >> selector: aSymbol [
	^ self new setTestSelector: aSymbol
]

{ #category : 'suites' }
TestCase class >> isAbstract [
	"An abstract class's tests run only in its subclasses."
	^ self == TestCase
]

{ #category : 'suites' }
TestCase class >> testSelectors [
	^ (self selectors select: [:each | (each beginsWith: 'test') and: [each numArgs = 0]]) sorted
]

{ #category : 'suites' }
TestCase class >> allTestSelectors [
	self == TestCase ifTrue: [^ #()].
	self shouldInheritSelectors ifFalse: [^ self testSelectors].
	^ (superclass allTestSelectors union: self testSelectors) sorted
]

{ #category : 'suites' }
TestCase class >> shouldInheritSelectors [
	^ superclass isAbstract or: [self testSelectors isEmpty]
]

{ #category : 'suites' }
TestCase class >> suite [
	^ self isAbstract ifTrue: [self allTests] ifFalse: [(TestSuite named: name) addTests: self tests]
]

{ #category : 'suites' }
TestCase class >> buildSuite [
	^ self suite
]

{ #category : 'suites' }
TestCase class >> allTests [
	"Mine and those of my subclasses."
	^ (TestSuite named: name)
		addTests: ((self withAllSubclasses reject: [:each | each isAbstract]) flatCollect: [:each | each tests])
]

{ #category : 'suites' }
TestCase class >> tests [
	^ self allTestSelectors collect: [:each | self selector: each]
]

{ #category : 'suites' }
TestCase class >> resources [
	"The TestResource classes that my tests need."
	^ #()
]

{ #category : 'running' }
TestCase class >> run [
	^ self suite run
]

{ #category : 'running' }
TestCase class >> run: aSymbol [
	^ (self selector: aSymbol) run
]

{ #category : 'running' }
TestCase >> setUp [
	"Runs before each test."
]

{ #category : 'running' }
TestCase >> tearDown [
	"Runs after each test, however that ends."
]

{ #category : 'running' }
TestCase >> run [
	^ (TestSuite new addTest: self) run
]

{ #category : 'running' }
TestCase >> run: aResult [
	aResult runCase: self
]

{ #category : 'running' }
TestCase >> runCase [
	self class resources do: [:each | each current].
	[self setUp; performTest] ensure: [self tearDown]
]

{ #category : 'running' }
TestCase >> performTest [
	self perform: testSelector
]

{ #category : 'accessing' }
TestCase >> selector [
	^ testSelector
]

{ #category : 'accessing' }
TestCase >> expectedFailures [
	"The selectors of the tests that are known not to pass. Override this, or mark a test with <expectedFailure>."
	| method |
	method := (self class lookupSelector: testSelector) ifNil: [^ #()].
	^ (method hasPragmaNamed: #expectedFailure) ifTrue: [{testSelector}] ifFalse: [#()]
]

{ #category : 'accessing' }
TestCase >> shouldPass [
	^ (self expectedFailures includes: testSelector) not
]

{ #category : 'asserting' }
TestCase >> assert: condition [
	self assert: condition description: 'Assertion failed'
]

{ #category : 'asserting' }
TestCase >> assert: condition description: aStringOrBlock [
	condition value == true ifFalse: [self fail: aStringOrBlock value]
]

{ #category : 'asserting' }
TestCase >> deny: condition [
	self deny: condition description: 'Denial failed'
]

{ #category : 'asserting' }
TestCase >> deny: condition description: aStringOrBlock [
	self assert: condition value == false description: aStringOrBlock
]

{ #category : 'asserting' }
TestCase >> assert: actual equals: expected [
	self assert: expected = actual description: [self expected: expected got: actual]
]

{ #category : 'asserting' }
TestCase >> assert: actual identicalTo: expected [
	self assert: expected == actual description: [self expected: expected got: actual]
]

{ #category : 'asserting' }
TestCase >> assert: actual closeTo: expected [
	self assert: (actual closeTo: expected) description: [self expected: expected got: actual]
]

{ #category : 'asserting' }
TestCase >> deny: actual equals: other [
	self deny: other = actual description: ['Expected anything but ' , other briefString]
]

{ #category : 'asserting' }
TestCase >> deny: actual identicalTo: other [
	self deny: other == actual description: ['Expected any object but ' , other briefString]
]

{ #category : 'asserting' }
TestCase >> assertEmpty: aCollection [
	self assert: aCollection isEmpty description: [aCollection briefString , ' is not empty']
]

{ #category : 'asserting' }
TestCase >> denyEmpty: aCollection [
	self deny: aCollection isEmpty description: 'The collection is empty'
]

{ #category : 'asserting' }
TestCase >> assertCollection: actual equals: expected [
	self assert: actual equals: expected
]

{ #category : 'asserting' }
TestCase >> assertCollection: actual hasSameElements: expected [
	self assert: actual asSet = expected asSet description: [self expected: expected got: actual]
]

{ #category : 'asserting' }
TestCase >> should: aBlock [
	self assert: aBlock
]

{ #category : 'asserting' }
TestCase >> shouldnt: aBlock [
	self deny: aBlock
]

{ #category : 'asserting' }
TestCase >> should: aBlock raise: exceptionSelector [
	self should: aBlock raise: exceptionSelector withExceptionDo: [:exception | ]
]

{ #category : 'asserting' }
TestCase >> should: aBlock raise: exceptionSelector withExceptionDo: checkBlock [
	aBlock on: exceptionSelector do: [:exception | ^ checkBlock value: exception].
	self fail: 'Expected ' , exceptionSelector printString , ' to be signalled'
]

{ #category : 'asserting' }
TestCase >> shouldnt: aBlock raise: exceptionSelector [
	aBlock on: exceptionSelector do: [:exception | self fail: 'Unexpected ' , exception description]
]

{ #category : 'asserting' }
TestCase >> fail [
	^ self fail: 'Failed'
]

{ #category : 'asserting' }
TestCase >> fail: aString [
	^ TestFailure signal: aString
]

{ #category : 'asserting' }
TestCase >> signalFailure: aString [
	^ self fail: aString
]

{ #category : 'asserting' }
TestCase >> skip [
	^ self skip: 'Skipped'
]

{ #category : 'asserting' }
TestCase >> skip: reason [
	^ TestSkipped signal: reason
]

{ #category : 'printing' }
TestCase >> printOn: aStream [
	aStream print: self class; nextPutAll: '>>'; print: testSelector
]

{ #category : 'private' }
TestCase >> setTestSelector: aSymbol [
	testSelector := aSymbol
]

{ #category : 'private' }
TestCase >> expected: expected got: actual [
	^ 'Expected ' , (expected printStringLimitedTo: 500) , ' but got ' , (actual printStringLimitedTo: 500)
]
