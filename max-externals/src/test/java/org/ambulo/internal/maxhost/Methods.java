package org.ambulo.internal.maxhost;

import com.cycling74.max.Atom;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How mxj finds an object's methods, and forces a message's values into their parameters. */
final class Methods {
    private static final Set<Class<?>> COERCED =
            Set.of(int.class, float.class, double.class, String.class, Atom[].class);

    private Methods() {}

    /** Of any visibility, inherited ones too, the overriding one first. */
    static Stream<Method> named(Object object, String name) {
        return all(object).filter(method -> method.getName().equals(name));
    }

    /** Every public void method whose parameters can be coerced is a message. */
    static Stream<Method> messages(Object object) {
        return all(object)
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getReturnType() == void.class)
                .filter(method -> COERCED.containsAll(List.of(method.getParameterTypes())));
    }

    /** Nothing is refused: a missing value is 0 or empty, a surplus one vanishes, a float is cut, and a symbol is 1. */
    static void coerce(Object object, Method method, Message message) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            Object value = i < message.values().size() ? message.values().get(i) : "";
            Number number = value instanceof Number given ? given : (Number) (value.equals("") ? 0 : 1);
            if (types[i] == Atom[].class) arguments[i] = message.toAtoms();
            else if (types[i] == String.class) arguments[i] = value.toString();
            else arguments[i] = types[i] == int.class ? (Object) number.intValue() : (Object) number.floatValue();
        }
        call(object, method, arguments);
    }

    /** Calls one of the hooks that MaxObject declares. */
    static void hook(Object object, String name, List<Class<?>> types, Object... arguments) {
        call(
                object,
                named(object, name)
                        .filter(method -> List.of(method.getParameterTypes()).equals(types))
                        .findFirst()
                        .orElseThrow(),
                arguments);
    }

    /** Max would print an exception's stack and carry on, which is no message in words, so here it fails the test. */
    static Object call(Object object, Method method, Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(object, arguments);
        } catch (InvocationTargetException | IllegalAccessException e) {
            throw new LinkageError(method + " threw", e);
        }
    }

    private static Stream<Method> all(Object object) {
        return Stream.<Class<?>>iterate(object.getClass(), type -> type != Object.class, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()));
    }
}
