"Floats: a rope of weights and springs swings from one end. The answer says where its other end is."!

Object subclass: #BenchWeight
	instanceVariableNames: 'x y speedX speedY'
	classVariableNames: ''
	package: 'Benchmarks'!

!BenchWeight methodsFor: 'physics'!
x: aFloat
	x := aFloat.
	y := speedX := speedY := 0.0!

x
	^ x!

y
	^ y!

pushX: forceX y: forceY
	speedX := speedX + forceX.
	speedY := speedY + forceY!

pull: other for: time
	| dx dy length tension |
	dx := other x - x.
	dy := other y - y.
	length := (dx * dx + (dy * dy)) sqrt.
	tension := length - 1.0 * 900.0 * time / length.
	self pushX: dx * tension y: dy * tension.
	other pushX: (dx * tension) negated y: (dy * tension) negated!

moveFor: time
	speedX := speedX * 0.9999.
	speedY := speedY * 0.9999 + (9.81 * time).
	x := x + (speedX * time).
	y := y + (speedY * time)! !

!BenchWeight class methodsFor: 'benchmarks'!
run: steps
	| weights |
	weights := (0 to: 39) collect: [:each | self new x: each asFloat].
	steps timesRepeat: [
		2 to: weights size do: [:index | (weights at: index) pull: (weights at: index - 1) for: 0.002].
		2 to: weights size do: [:index | (weights at: index) moveFor: 0.002]].
	^ (weights last x + weights last y * 1000000.0) truncated! !
