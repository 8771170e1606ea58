"Process switches: ten processes pass a number round a ring, and each changes it."!

Object subclass: #BenchMailbox
	instanceVariableNames: 'letter arrived'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchMailbox methodsFor: 'mail'!
initialize
	arrived := Semaphore new!

put: anObject
	letter := anObject.
	arrived signal!

take
	arrived wait.
	^ letter! !

!BenchMailbox class methodsFor: 'benchmarks'!
run: laps
	| boxes number |
	boxes := (0 to: 10) collect: [:each | self new].
	1 to: 10 do: [:place |
		| inbox outbox |
		inbox := boxes at: place.
		outbox := boxes at: place + 1.
		[laps timesRepeat: [outbox put: inbox take * 31 + place \\ 1000003]] fork].
	number := 0.
	laps timesRepeat: [
		boxes first put: number.
		number := boxes last take].
	^ number! !
