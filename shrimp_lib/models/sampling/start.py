import numpy as np
from scipy.optimize import minimize
def climb(density, point):
    def objective(p):
        v, g = density(p)
        return (-v, -g) if np.isfinite(v) else (1e12, g)
    return minimize(objective, point, jac=True, method="L-BFGS-B", options={"maxiter": 60}).x
