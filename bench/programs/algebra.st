"Polymorphism: differentiates a formula again and again, and evaluates the derivatives in modular arithmetic."!

Object subclass: #BenchTerm
	instanceVariableNames: ''
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchTerm methodsFor: 'building'!
isZero
	^ false!

isOne
	^ false!

+ aTerm
	self isZero ifTrue: [^ aTerm].
	aTerm isZero ifTrue: [^ self].
	^ BenchSum new left: self right: aTerm!

* aTerm
	(self isZero or: [aTerm isOne]) ifTrue: [^ self].
	(aTerm isZero or: [self isOne]) ifTrue: [^ aTerm].
	^ BenchProduct new left: self right: aTerm!

squared
	^ BenchSquare new base: self! !

BenchTerm subclass: #BenchConstant
	instanceVariableNames: 'value'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchConstant methodsFor: 'algebra'!
value: anInteger
	value := anInteger!

isZero
	^ value = 0!

isOne
	^ value = 1!

at: x
	^ value!

derivative
	^ BenchConstant new value: 0! !

BenchTerm subclass: #BenchVariable
	instanceVariableNames: ''
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchVariable methodsFor: 'algebra'!
at: x
	^ x!

derivative
	^ BenchConstant new value: 1! !

BenchTerm subclass: #BenchSum
	instanceVariableNames: 'left right'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchSum methodsFor: 'algebra'!
left: aTerm right: anotherTerm
	left := aTerm.
	right := anotherTerm!

at: x
	^ (left at: x) + (right at: x) \\ 10007!

derivative
	^ left derivative + right derivative! !

BenchTerm subclass: #BenchProduct
	instanceVariableNames: 'left right'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchProduct methodsFor: 'algebra'!
left: aTerm right: anotherTerm
	left := aTerm.
	right := anotherTerm!

at: x
	^ (left at: x) * (right at: x) \\ 10007!

derivative
	^ left derivative * right + (left * right derivative)! !

BenchTerm subclass: #BenchSquare
	instanceVariableNames: 'base'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchSquare methodsFor: 'algebra'!
base: aTerm
	base := aTerm!

at: x
	| value |
	value := base at: x.
	^ value * value \\ 10007!

derivative
	^ (BenchConstant new value: 2) * base * base derivative! !

!BenchTerm class methodsFor: 'benchmarks'!
run: points
	| x term sum |
	x := BenchVariable new.
	term := x.
	2 to: 5 do: [:each | term := (term + (BenchConstant new value: each)) squared * x].
	sum := 0.
	5 timesRepeat: [
		term := term derivative.
		1 to: points do: [:each | sum := sum + (term at: each)]].
	^ sum! !
