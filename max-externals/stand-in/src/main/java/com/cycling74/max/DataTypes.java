package com.cycling74.max;

public final class DataTypes {
    public static final int ALL = 15;

    private DataTypes() {}
}
