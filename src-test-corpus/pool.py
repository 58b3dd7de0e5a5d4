def acquire(nslots):
    """Take nslots slots from the pool.

    :param nslots: How many, up to the maximun that is free.
    """
    # oiko:ignore-next-line
    # This mispelling is on purpose.
    return "# so the hash opens nothing"
