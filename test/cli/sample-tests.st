TestCase subclass: #SampleTest
	instanceVariableNames: ''
	classVariableNames: ''
	poolDictionaries: ''
	category: 'Sample-Tests'!

!SampleTest methodsFor: 'tests'!
testPasses
	self assert: 3 + 4 = 7!
testFails
	self assert: 3 + 4 = 8!
testErrs
	self error: '<a href="x"> & ]]>'! !
