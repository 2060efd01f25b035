import QtQuick

// The scale bar, the credit and the hint.
Item {
    id: captions

    required property MapState mapState

    component Caption: Text {
        font.pixelSize: 10
        textFormat: Text.PlainText
        style: Text.Outline
    }

    Rectangle {
        id: bar

        anchors.left: parent.left
        anchors.bottom: parent.bottom
        anchors.margins: 10
        width: captions.mapState.scalePixels
        height: 2
        color: captions.mapState.ink
    }

    Caption {
        anchors.left: bar.left
        anchors.bottom: bar.top
        text: captions.mapState.scaleLabel
        color: captions.mapState.ink
        styleColor: captions.mapState.backdrop
    }

    Caption {
        anchors.right: parent.right
        anchors.bottom: parent.bottom
        anchors.margins: 5
        text: captions.mapState.attribution
        color: captions.mapState.ink
        styleColor: captions.mapState.backdrop
    }

    Rectangle {
        visible: hint.text !== ""
        anchors.horizontalCenter: parent.horizontalCenter
        y: 12
        width: hint.width + 28
        height: hint.height + 14
        radius: 15
        color: captions.mapState.ink

        Text {
            id: hint

            anchors.centerIn: parent
            width: Math.min(implicitWidth, captions.width - 140)
            text: captions.mapState.hint
            textFormat: Text.PlainText
            wrapMode: Text.Wrap
            horizontalAlignment: Text.AlignHCenter
            color: captions.mapState.paper
        }
    }
}
