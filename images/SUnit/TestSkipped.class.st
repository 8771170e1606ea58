"
A test says that it cannot run here.
"
Class {
	#name : 'TestSkipped',
	#superclass : 'Exception',
	#category : 'SUnit'
}
