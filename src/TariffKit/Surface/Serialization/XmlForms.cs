using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using TariffKit.Surface;

namespace TariffKit;

// XML serializers go by settable properties, and so would read any term as 12 months. Each of these is one string instead.
// A serializer reads into a default value of its own, so overwriting that leaves the structs immutable for everyone else.
[XmlSchemaProvider(nameof(GetXmlType))]
public readonly partial struct Term : IXmlSerializable
{
    /// <summary>For XML serializers.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static XmlQualifiedName GetXmlType(XmlSchemaSet schemas) => ElementText.AddType(schemas, nameof(Term));

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Unsafe.AsRef(in this) = ElementText.ReadTerm(ElementText.Read(reader));

    void IXmlSerializable.WriteXml(XmlWriter writer) => writer.WriteString(ElementText.Write(this));
}

[XmlSchemaProvider(nameof(GetXmlType))]
public readonly partial struct RetroPeriod : IXmlSerializable
{
    /// <summary>For XML serializers.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static XmlQualifiedName GetXmlType(XmlSchemaSet schemas) => ElementText.AddType(schemas, nameof(RetroPeriod));

    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Unsafe.AsRef(in this) = ElementText.ReadRetro(ElementText.Read(reader));

    void IXmlSerializable.WriteXml(XmlWriter writer) => writer.WriteString(ElementText.Write(this));
}

public abstract partial class TariffContract : IXmlSerializable
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader) => Values.CopyFrom(_tariff.ParseRequest(ElementText.Read(reader)).Values);

    void IXmlSerializable.WriteXml(XmlWriter writer) => writer.WriteString(ToJson());
}
