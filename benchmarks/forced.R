# Holt and Barfield's time averages under deSolve; forcing.py describes the plan.
# Arguments come in threes: the forced parameter (from 0), d2 and the frequency.
suppressMessages(library(deSolve))
points <- matrix(as.numeric(commandArgs(TRUE)), nrow = 3)

average <- function(forced, d2, frequency) {
  change <- function(t, state, unused) {
    q <- c(0.2, 0.4, 1, 1, 1) # a2, r2, b2, m, I
    q[forced + 1] <- q[forced + 1] * (1 + 0.8 * sin(2 * pi * frequency * t))
    predator <- exp(state[1])
    prey <- exp(state[2])
    list(c(q[1] * q[3] * prey - q[4], q[2] - d2 * prey - q[1] * predator + q[5] / prey, predator))
  }
  span <- (if (frequency > 0.02) 2 * ceiling(8 * frequency) else 1) / frequency
  state <- c(log(3 - 25 * d2), log(5), 0)
  previous <- Inf
  repeat {
    end <- unname(lsoda(state, c(0, span), change, NULL, 1e-8, 1e-8, maxsteps = 1e6)[2, -1])
    if (abs(end[3] / span - previous) < 1e-6) return(end[3] / span)
    state <- c(end[1:2], 0)
    previous <- end[3] / span
  }
}

seconds <- system.time(values <- mapply(average, points[1, ], points[2, ], points[3, ]))[["elapsed"]]
cat(sprintf("%.12g", c(seconds / ncol(points), values)), "\n")
