# The papers' own method: the replicator dynamic (Eq. 8) under deSolve, for 2,000 time units.
# Prints the seconds for one solve, and the largest residual of Eq. 9 that is left.
suppressMessages(library(deSolve))

# Columns are species: prey, then predator.
residual_after_evolution <- function(growth, limitation, covariances) {
  effects <- rbind(c(-limitation, -0.01), c(0.005, -limitation))
  selection <- function(state) {
    shares <- matrix(state, ncol = 2)
    shares <- shares / rep(colSums(shares), each = nrow(shares))
    risk <- cbind(covariances[[1]] %*% shares[, 1], covariances[[2]] %*% shares[, 2])
    density <- solve(effects * crossprod(shares), colSums(shares * (risk / 2 - growth)))
    marginal <- growth + shares %*% (t(effects) * density) - risk
    list(shares = shares, advantage = marginal - rep(colSums(shares * marginal), each = nrow(shares)))
  }
  change <- function(t, state, unused) {
    now <- selection(state)
    list(now$shares * now$advantage)
  }
  end <- selection(lsoda(rep(1 / nrow(growth), length(growth)), c(0, 2000), change, NULL)[2, -1])
  max(end$advantage, abs(end$shares * end$advantage))
}

if (commandArgs(TRUE) == "two-patch") {
  # A sample of Figure 2's grid, short of extinction, which this method cannot handle.
  grid <- expand.grid(prey = seq(0.1, 1.7, 0.4), predator = seq(0, 2, 0.5))
  growth <- cbind(c(0.5, -0.1), -0.1)
  one <- function(prey, predator) {
    residual_after_evolution(growth, 1e-6, list(diag(c(prey, 0)), diag(c(predator, 0))))
  }
  solves <- nrow(grid)
  run <- function() max(mapply(one, grid$prey, grid$predator))
} else {
  deviation <- sqrt(3 * exp(-(6 * (1:40) / 40 - 3)^2))
  covariance <- toeplitz(0.5^(0:39)) * tcrossprod(deviation)
  solves <- 1
  run <- function() residual_after_evolution(cbind(rep(0.1, 40), -0.1), 1e-5, list(covariance, covariance))
}
seconds <- min(replicate(5, system.time(run())[["elapsed"]]))
cat(seconds / solves, run(), "\n")
