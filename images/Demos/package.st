Package { #name : 'Demos' }
