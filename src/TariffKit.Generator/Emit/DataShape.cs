using System.Collections.Concurrent;
using System.Reflection;

namespace TariffKit.Generator.Emit;

/// <summary>
/// Takes a part of a definition apart, into a constructor's arguments and the properties that differ from a new one's.
/// Each parameter has a property of its name, so a new member of a definition needs no code here.
/// </summary>
internal sealed class DataShape
{
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.IgnoreCase;

    private static readonly ConcurrentDictionary<Type, DataShape[]> Shapes = new();

    private readonly (PropertyInfo Property, bool IsOptional)[] _parameters;
    private readonly (PropertyInfo Property, object? Default)[] _settable;

    private DataShape(Type type, ConstructorInfo constructor)
    {
        object blank = constructor.Invoke(new object?[constructor.GetParameters().Length]);
        _parameters = [.. constructor.GetParameters().Select(parameter => (type.GetProperty(parameter.Name, Own), parameter.IsOptional))];
        _settable =
        [
            .. type.GetProperties()
                .OrderBy(property => property.DeclaringType != typeof(Def.Described))
                .ThenBy(property => property.DeclaringType == type)
                .ThenBy(property => property.MetadataToken)
                .Select(property => (property, property.GetValue(blank))),
        ];
    }

    public static (List<object> Arguments, List<(string Name, object? Value)> Properties) Of(object part) => Shapes
        .GetOrAdd(part.GetType(), type => [.. type.GetConstructors().Select(constructor => new DataShape(type, constructor))])
        .First(shape => shape._parameters.All(parameter => parameter.IsOptional || parameter.Property.GetValue(part) is not null))
        .Split(part);

    private (List<object>, List<(string, object?)>) Split(object part)
    {
        // The only arrays that constructors take are their "params".
        IEnumerable<object> arguments = _parameters
            .Select(parameter => parameter.Property.GetValue(part))
            .SelectMany(value => value as object[] ?? [value])
            .OfType<object>();
        IEnumerable<(string, object?)> properties = _settable
            .Select(settable => (settable.Property.Name, Value: (object?)settable.Property.GetValue(part), settable.Default))
            .Where(given => given.Value is not Array { Length: 0 } && !Equals(given.Value, given.Default))
            .Select(given => (given.Name, given.Value));
        return ([.. arguments], [.. properties]);
    }
}
