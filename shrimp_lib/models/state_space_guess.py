import numpy as np
def level_weights(n_years, year_of):
    if not len(year_of): return np.zeros(n_years)
    return np.minimum((np.arange(n_years)+1)/(year_of.min()+1),1)
def first_guess(n_years, year_of, q_of, log_index):
    if not len(year_of): return np.full(n_years,np.log(.5)), np.zeros(0)
    seen=np.unique(year_of)
    mean=np.bincount(year_of,log_index)[seen]/np.bincount(year_of)[seen]
    path=np.interp(np.arange(n_years),seen,mean)
    path=np.convolve(np.pad(path,2,mode="edge"),np.array([1,2,3,2,1])/9,"valid")
    level=path.max()-np.log(.8)
    return np.maximum(path-level,np.log(.03)), np.full(q_of.max()+1,level)
