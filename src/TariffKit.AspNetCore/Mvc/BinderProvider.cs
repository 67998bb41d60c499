using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Forms;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Mvc;

/// <summary>Steps in before MVC's own binders, which would fill a contract property by property and drop what has no setter.</summary>
internal sealed class BinderProvider(IList<IModelBinderProvider> providers) : IModelBinderProvider
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context)
    {
        Type type = context.Metadata.ModelType;
        BindingSource? source = context.BindingInfo.BindingSource;
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(TariffRequest<>))
        {
            throw new InvalidOperationException(Texts.RequestInMvc);
        }

        if (context.BindingInfo.BinderType is not null || source is { IsFromRequest: false })
        {
            return null;
        }

        if (source == BindingSource.Body)
        {
            IModelBinder? body = providers.OfType<BodyModelBinderProvider>().FirstOrDefault()?.GetBinder(context);
            return body is null ? null : new BodyBinder(body);
        }

        bool isPeriod = PeriodForm.IsPeriod(context.Metadata.UnderlyingOrModelType);
        if (!isPeriod && !ContractClass.IsContract(type))
        {
            return null;
        }

        if (source == BindingSource.Header || source == BindingSource.Path)
        {
            throw new InvalidOperationException(Texts.WrongSource(context.Metadata.UnderlyingOrModelType, source.DisplayName));
        }

        return isPeriod ? new PeriodBinder() : new FormBinder();
    }
}
