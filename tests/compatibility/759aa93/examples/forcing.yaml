# Can a local prey persist if its predator also eats an immigrant prey, at a varying attack rate?
format: 1
model: forcing

system: apparent_competition
parameters: {a2: 0.2, b2: 1, r2: 0.4, m: 1, I: 1, a1: 0.2, b1: 1, r1: 0.7, d1: 0.05}
amplitude: {a2: 0.5}
frequency: 0.06

sweep:
  frequency: {start: 0.01, stop: 1, points: 21, scale: log}
  amplitude.a2: {start: 0, stop: 0.8, points: 9}
