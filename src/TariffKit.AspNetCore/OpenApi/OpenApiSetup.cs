#if NET10_0_OR_GREATER
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;

namespace TariffKit.AspNetCore.OpenApi;

/// <summary>
/// Gives AddOpenApi the schemas. This is the only file that names Microsoft's OpenAPI types, which the app may lack.
/// MVC loads every class of this assembly, so none may derive from such a type, implement it, or hold it in a struct.
/// </summary>
internal static class OpenApiSetup
{
    public static void AddIfPresent(IServiceCollection services)
    {
        Type? options = Type.GetType("Microsoft.AspNetCore.OpenApi.OpenApiOptions, Microsoft.AspNetCore.OpenApi");
        if (options?.Assembly.GetName().Version?.Major == 10)
        {
            Add(services);
        }
    }

    // Inlined, it would load those types before the check.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Add(IServiceCollection services) => services.PostConfigureAll<OpenApiOptions>(Configure);

    private static void Configure(OpenApiOptions options)
    {
        var ids = new ComponentIds();
        Func<JsonTypeInfo, string?> appIdOf = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = info =>
        {
            if (Schema.Of(info.Type) is { } schema)
            {
                return ids.Of(schema);
            }

            return appIdOf(info) is { } id ? ids.OfAppType(id) : null;
        };
        options.AddSchemaTransformer(DescribeElementsAsync);
        options.AddDocumentTransformer((document, _, _) =>
        {
            ReplaceSchemas(document, ids);
            return Task.CompletedTask;
        });
    }

    // A list or dictionary of a type that has a converter says nothing of its elements.
    private static Task DescribeElementsAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken token)
    {
        if (context.JsonTypeInfo.ElementType is not { } type || Schema.Of(type) is null)
        {
            return Task.CompletedTask;
        }

        return context.JsonTypeInfo.Kind switch
        {
            JsonTypeInfoKind.Enumerable => Then(context.GetOrCreateSchemaAsync(type, null, token), each => schema.Items = each),
            JsonTypeInfoKind.Dictionary =>
                Then(context.GetOrCreateSchemaAsync(type, null, token), each => schema.AdditionalProperties = each),
            _ => Task.CompletedTask,
        };

        // Generic, so that the state machine of the await names no OpenAPI type.
        static async Task Then<T>(Task<T> task, Action<T> use) => use(await task);
    }

    private static void ReplaceSchemas(OpenApiDocument document, ComponentIds ids)
    {
        IDictionary<string, IOpenApiSchema> components = document.Components?.Schemas ?? new Dictionary<string, IOpenApiSchema>();
        List<Schema> used = [.. components.Keys.Select(ids.Find).OfType<Schema>()];
        for (int i = 0; i < used.Count; i++)
        {
            string json = used[i].ToJson(other => Refer(other, used, ids)).ToJsonString();
            components[ids.Of(used[i])] =
                OpenApiModelFactory.Parse<OpenApiSchema>(json, OpenApiSpecVersion.OpenApi3_1, document, out _, OpenApiConstants.Json)!;
        }
    }

    private static JsonObject Refer(Schema schema, List<Schema> used, ComponentIds ids)
    {
        if (!used.Contains(schema))
        {
            used.Add(schema);
        }

        return new JsonObject { ["$ref"] = "#/components/schemas/" + ids.Of(schema) };
    }
}
#endif
